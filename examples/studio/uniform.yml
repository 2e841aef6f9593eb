kind: workspaces
strict: true

# yaml-language-server: $schema=../../schemas/uniform.schema.json
target:
  repository: acme/{{ app.name.hyphen }}

templates: templates
preserve: [.github]

settings:
  currency:
    type: string
    one_of: [EUR, GBP]
    default: EUR
    description: The currency that prices are shown in.

base_files:
  - template: config/config.exs
  - template: README.md

deps:
  always:
    lib: [market_base]
  lib:
    cart:
      lib_deps: [money]

    # This lib adds a route and a field to shared files that know nothing of it.
    loyalty:
      lib_deps: [money]
      slots:
        routes: |
          def call("/points"), do: Loyalty.balance(%MarketBase.Customer{})
      modify:
        - files: lib/market_base/customer.ex
          insert_after: "email: nil"
          with: ", points: 0"

modify:
  # In the Base Project each app lives under its own path. Alone, it has the root.
  - files: lib/market_base/router.ex
    replace: '"/{{ app.name.hyphen }}"'
    with: '"/"'

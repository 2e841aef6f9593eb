# This app needs only what every app gets.

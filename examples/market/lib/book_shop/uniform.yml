lib_deps: [money]
extra:
  currency: GBP

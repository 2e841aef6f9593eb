lib_deps: [cart, loyalty]

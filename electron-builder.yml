appId: dev.galley.app
productName: Galley
artifactName: galley-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources
# The .icns and .ico are made from it.
icon: resources/icon.png
files:
  - out/{main,preload,renderer,resources}/**
  - '!**/*.{map,d.ts,d.mts,d.cts}'
  # Grammars and builds that Galley never loads.
  - '!**/tree-sitter-{cpp,css,dart,php,ruby,solidity,vue}.wasm'
  - '!**/web-tree-sitter/debug/**'
asarUnpack:
  - '**/*.{node,wasm}'
  # A trusted config runs in the user's own Node, which cannot read the archive.
  - node_modules/jiti/**
# The one native module is prebuilt for Node-API. npm installs only this machine's, so package on the system you ship to.
npmRebuild: false
electronLanguages: [en, en-US]
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  enableCookieEncryption: true
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

mac:
  target: [dmg, zip]
  category: public.app-category.developer-tools
win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
linux:
  target: [AppImage, tar.gz]
  category: Development
  # `galley` is the command line's name.
  executableName: galley-app

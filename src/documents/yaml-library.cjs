// CommonJS, because only `require` loads a module both lazily and synchronously.
let library;

exports.yamlLibrary = () => (library ??= require('yaml'));

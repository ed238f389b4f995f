export const id = 114;
export const ids = [114];
export const modules = {

/***/ 8114:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _viz_js_viz__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9064);


async function serve() {
    const { dot } = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage((await (0,_viz_js_viz__WEBPACK_IMPORTED_MODULE_1__/* .instance */ .KJ)()).renderString(dot, { format: 'json0', yInvert: true }));
}


/***/ })

};

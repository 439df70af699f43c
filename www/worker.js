// Starts src/bin/engine.rs. A failure reaches the page as the worker's error event.
import(new URL("engine.js", location.href).href).then((module) => module.default()).catch(reportError);

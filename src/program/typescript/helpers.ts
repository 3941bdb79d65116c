// The functions that the compiler's output calls. Its own are large, and lean on what Espruino lacks.

/** A board gets those that its text mentions, minified. */
const HELPERS: Record<string, string> = {
  // On Espruino a function inherits nothing from another, so the statics are copied.
  __extends: `function __extends(sub, base) {
    Object.setPrototypeOf(sub.prototype, base.prototype);
    Object.getOwnPropertyNames(base).forEach(function (key) {
      var own = Object.getOwnPropertyDescriptor(base, key);
      if (!sub.hasOwnProperty(key)) own.get ? Object.defineProperty(sub, key, own) : (sub[key] = base[key]);
    });
    /* callable */
  }`,

  // A built-in error makes an object of its own, and leaves the subclass's empty.
  __error: `function __error(base, name) {
    function Base(message) {
      this.message = message || "";
    }
    var shared = Object.setPrototypeOf(Base.prototype, base.prototype);
    shared.name = name;
    shared.toString = function () {
      return this.name + ": " + this.message;
    };
    return Base;
  }`,

  __withStack: `function __withStack(error, madeHere) {
    error.stack = madeHere.stack;
    return error;
  }`,

  __spreadArray: `function __spreadArray(to, from) {
    for (var i = 0; i < from.length; ) to.push(from[i++]);
    return to;
  }`,

  __assign: `function __assign(to, from) {
    return typeof from == "object" ? Object.assign(to, from) : to;
  }`,

  __rest: `function __rest(from, taken) {
    var rest = Object.assign({}, from);
    taken.forEach(function (key) {
      delete rest[key];
    });
    return rest;
  }`,

  // Older firmware does not wait for a promise that another is resolved with.
  __awaiter: `function __awaiter(self, args, unused, start) {
    return new Promise(function (resolve, reject) {
      var next = start.apply(self, args || []);
      function run(value, failed) {
        try {
          value = next(value, failed);
        } catch (error) {
          return reject(error);
        }
        if (value[0] == 4) Promise.resolve(value[1]).then(run, function (error) { run(error, 1); });
        else if (value[1] instanceof Promise) value[1].then(resolve, reject);
        else resolve(value[1]);
      }
      run();
    });
  }`,

  // The only generators are those of async functions, so a function that goes on to the next await
  // will do. The body runs from state.label, and answers with a step: 2 return, 3 jump, 4 await, 5 run
  // an inner generator, 7 end of finally; 6 is a throw. Each of state.trys has the labels of a try,
  // its catch, its finally and its end, and we add the step that its finally holds up.
  __generator: `function __generator(self, body) {
    var state = { label: 0, trys: [] }, inner;
    return function (value, failed) {
      var step, block;
      state.sent = function () {
        if (failed) throw value;
        return value;
      };
      for (;;) {
        try {
          if (inner) {
            step = inner(value, failed);
            if (step[0] == 4) return step;
            value = step[1];
            inner = step = failed = 0;
          }
          step = step || body.call(self, state);
        } catch (error) {
          inner = 0;
          step = [6, error];
        }
        if (step[0] == 7) step = state.trys.pop()[4];
        block = state.trys[state.trys.length - 1];
        if (step[0] == 4 || step[0] == 5) {
          state.label++;
          if (step[0] == 4) return step;
          inner = step[1];
        } else if (step[0] == 3 && (!block || (step[1] > block[0] && step[1] < block[3]))) {
          state.label = step[1];
        } else if (!block) {
          if (step[0] == 6) throw step[1];
          return step;
        } else if (step[0] == 6 && state.label < block[1]) {
          state.label = block[1];
          value = step[1];
          failed = 0;
        } else if (state.label < block[2]) {
          state.label = block[2];
          block[4] = step;
        } else {
          state.trys.pop();
          continue;
        }
        step = 0;
      }
    };
  }`,

  __importDefault: `function __importDefault(module) {
    return module && module.__esModule ? module.default : module;
  }`,

  __exportStar: `function __exportStar(from, to) {
    Object.keys(from).forEach(function (key) {
      if (key != "default" && key != "__esModule" && !to.hasOwnProperty(key))
        Object.defineProperty(to, key, { enumerable: true, configurable: true, get: function () { return from[key]; } });
    });
  }`,

  __makeTemplateObject: `function __makeTemplateObject(parts, raw) {
    parts.raw = raw;
    return parts;
  }`,

  // A board's functions have no names.
  __setFunctionName: "function __setFunctionName(value) { return value; }",
  __propKey: 'function __propKey(key) { return "" + key; }',
};

/**
 * Only Espruino calls a JavaScript class without `new`, as the compiler's subclasses do. In the
 * simulator this takes the place of the comment in `__extends`.
 */
const CALLABLE = `if (String(base).slice(0, 5) == "class") {
    base.apply = function (self, args) {
      class Maker extends base {}
      var shared = Object.getPrototypeOf(self);
      Object.setPrototypeOf(Maker.prototype, shared);
      return Object.setPrototypeOf(new (Maker.bind.apply(Maker, [null].concat([].slice.call(args))))(), shared);
    };
    base.call = function (self) {
      return base.apply(self, [].slice.call(arguments, 1));
    };
  }`;

export function helpersFor(names: Iterable<string>, simulated?: boolean): string {
  const text = [...names]
    .flatMap((name) => (Object.hasOwn(HELPERS, name) ? HELPERS[name] : []))
    .join("\n");
  return simulated ? text.replace("/* callable */", CALLABLE) : text;
}

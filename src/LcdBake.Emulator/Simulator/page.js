const keyNames = {
    ArrowUp: 'Up', ArrowDown: 'Down', ArrowLeft: 'Left', ArrowRight: 'Right', Enter: 'Enter', Escape: 'Back', Backspace: 'Back',
    F1: 'F1', F2: 'F2', F3: 'F3', F4: 'F4', F5: 'F5', F6: 'F6',
};
const wheelPixelsPerDetent = 50;
const degreesPerDetent = 18;
const element = id => document.getElementById(id);
const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

// The messages of PageMessages.cs, merged.
const state = {};
let socket;
let quarterTurns = Number(sessionStorage.quarterTurns ?? 0);
let knobAngle = 0;
let wheelPixels = 0;
let isTyping = false;
const held = new Set();

function connect() {
    socket = new WebSocket(`ws://${location.host}/socket`);
    socket.onmessage = event => receive(JSON.parse(event.data));
    socket.onclose = () => {
        showStatus(false);
        setTimeout(connect, 1000);
    };
}

function send(message) {
    if (socket.readyState === WebSocket.OPEN) {
        socket.send(message);
    }
}

function receive(message) {
    Object.assign(state, message);
    if (message.setup) {
        document.title = `${message.setup.title} - LcdBake simulator`;
        element('title').textContent = message.setup.title;
        element('module').textContent = message.setup.panel;
        element('views').hidden = message.setup.views.length === 0;
        element('views').replaceChildren(...['Go to…', ...message.setup.views].map(textContent => create('option', { textContent })));
        return;
    }

    if (message.dots) {
        drawPanel();
    }

    if (message.violations) {
        element('clean').hidden = message.violations.length > 0;
        element('violations').replaceChildren(...message.violations.map(textContent => create('li', { textContent })));
    }

    Object.assign(element('error'), { hidden: !state.error, textContent: state.error });
    showSpeed();
    showCost();
    showStatus(true);
}

function create(tag, properties) {
    return Object.assign(document.createElement(tag), properties);
}

function showStatus(live) {
    document.body.classList.toggle('live', live);
    element('status').textContent = live ? 'Running' : 'The program has stopped';
}

function drawPanel() {
    const { width, height, scale, dot, margin, on, off, glass } = state.setup;
    const bits = Uint8Array.from(atob(state.dots), character => character.charCodeAt(0));
    const stride = Math.ceil(width / 8);
    const turns = (quarterTurns + 4 - state.rotation) % 4;
    const [across, down] = turns % 2 ? [height, width] : [width, height];
    const turned = [
        (x, y) => [x, y], (x, y) => [height - 1 - y, x], (x, y) => [width - 1 - x, height - 1 - y], (x, y) => [y, width - 1 - x],
    ];
    const canvas = Object.assign(element('panel'), { width: across * scale + 2 * margin, height: down * scale + 2 * margin });
    const context = canvas.getContext('2d');
    const image = context.createImageData(canvas.width, canvas.height);
    const pixels = new Uint32Array(image.data.buffer).fill(pixel(glass));
    const colours = [pixel(off), pixel(on)];
    for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
            const colour = colours[(bits[y * stride + (x >> 3)] >> (7 - x % 8)) & 1];
            const [column, row] = turned[turns](x, y);
            for (let line = 0; line < dot; line++) {
                const start = (margin + row * scale + line) * canvas.width + margin + column * scale;
                pixels.fill(colour, start, start + dot);
            }
        }
    }

    context.putImageData(image, 0, 0);
}

function pixel(css) {
    const rgba = Uint8Array.from([...css.match(/\w\w/g), 'ff'], digits => parseInt(digits, 16));
    return new Uint32Array(rgba.buffer)[0];
}

function showSpeed() {
    const speed = element('speed');
    if (speed.dataset.shown === String(state.writeTime)) {
        return;
    }

    if (![...speed.options].some(option => option.value === String(state.writeTime))) {
        Object.assign(element('custom'), { value: state.writeTime, textContent: `${state.writeTime} µs a write`, hidden: false });
    }

    speed.value = speed.dataset.shown = state.writeTime;
}

function describe(update) {
    const time = state.writeTime ? `, ${(update.writes * state.writeTime / 1000).toFixed(1)} ms at this speed` : '';
    return `Update ${update.number}: ${count(update.writes, 'write')} and ${count(update.reads, 'read')}${time}`;
}

function showCost() {
    element('cost').textContent = state.updates.length ? describe(state.updates.at(-1)) : 'No update yet';
    const fullFrame = state.setup.width * state.setup.height / 8;
    element('history').replaceChildren(...state.updates.map(update => {
        const bar = create('i', { title: describe(update) });
        bar.style.height = `${Math.min(100, 100 * Math.log1p(update.writes) / Math.log1p(fullFrame))}%`;
        return bar;
    }));
}

function turn(detents) {
    isTyping = false;
    send(`turn ${detents}`);
    knobAngle += detents * degreesPerDetent;
    element('knob').style.rotate = `${knobAngle}deg`;
}

function hold(name, isDown) {
    if (held.has(name) !== isDown) {
        held[isDown ? 'add' : 'delete'](name);
        isTyping = false;
        document.querySelector(`#keys [data-key=${name}]`).classList.toggle('pressed', isDown);
        send(`${isDown ? 'down' : 'up'} ${name}`);
    }
}

function type(character) {
    isTyping = true;
    send(`type ${character.charCodeAt(0)}`);
}

addEventListener('keydown', event => {
    // A control reached with Tab keeps the keys that operate it.
    const name = keyNames[event.key];
    const forControl = event.target.matches('select') || (['Enter', ' '].includes(event.key) && event.target.matches('button'));
    if (forControl || event.altKey || event.ctrlKey || event.metaKey || !(name || event.key.length === 1)) {
        return;
    }

    event.preventDefault();
    if (name) {
        hold(name, true);
        send(`key ${name}`);
    } else if (event.key === '+' || (event.key === '-' && !isTyping)) {
        turn(event.key === '+' ? 1 : -1);
    } else {
        type(event.key);
    }
});
addEventListener('keyup', event => keyNames[event.key] && hold(keyNames[event.key], false));
addEventListener('blur', () => held.forEach(name => hold(name, false)));

element('instrument').addEventListener('wheel', event => {
    if (event.ctrlKey) {
        return;
    }

    // A mouse sends one large step for each notch, and a touchpad many small ones.
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * wheelPixelsPerDetent;
    wheelPixels = pixels * wheelPixels < 0 ? pixels : wheelPixels + pixels;
    if (Math.abs(wheelPixels) >= wheelPixelsPerDetent) {
        turn(Math.sign(wheelPixels));
        wheelPixels = 0;
    }
}, { passive: false });

for (const button of document.querySelectorAll('button')) {
    // A click must not take the focus, or Enter would press that button again.
    button.onmousedown = event => event.preventDefault();
}

for (const button of document.querySelectorAll('[data-key]')) {
    const name = button.dataset.key;
    button.onpointerdown = event => {
        if (event.button === 0) {
            button.setPointerCapture(event.pointerId);
            hold(name, true);
        }
    };
    button.onpointerup = button.onpointercancel = () => hold(name, false);
    button.onclick = event => {
        // A click from the keyboard has had no pointer events.
        if (event.detail === 0) {
            hold(name, true);
            hold(name, false);
        }

        send(`key ${name}`);
    };
}

for (const button of document.querySelectorAll('[data-turn]')) {
    button.onclick = () => turn(Number(button.dataset.turn));
}

for (const button of document.querySelectorAll('[data-type]')) {
    button.onclick = () => type(button.dataset.type);
}

element('rotate').onclick = () => {
    sessionStorage.quarterTurns = quarterTurns = (quarterTurns + 1) % 4;
    if (state.dots) {
        drawPanel();
    }
};

element('views').onchange = event => {
    send(`view ${event.target.selectedIndex - 1}`);
    event.target.selectedIndex = 0;
    event.target.blur();
};

element('speed').onchange = event => {
    send(`speed ${Math.round(event.target.value)}`);
    event.target.blur();
};

connect();

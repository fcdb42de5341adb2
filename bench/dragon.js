// Expands the dragon with the npm package lindenmayer and walks it. Nothing is drawn.
// usage: node dragon.js ITERATIONS
const LSystem = require('lindenmayer');

const moves = [[1, 0], [0, 1], [-1, 0], [0, -1]];
let [x, y, heading] = [0, 0, 0];
const dragon = new LSystem({
    axiom: 'FX',
    productions: {X: 'X+YF+', Y: '-FX-Y'},
    finals: {
        'F': () => { x += moves[heading][0]; y += moves[heading][1]; },
        '+': () => { heading = (heading + 1) % 4; },
        '-': () => { heading = (heading + 3) % 4; },
    },
});
dragon.iterate(Number(process.argv[2]));
dragon.final();
console.log(x, y);

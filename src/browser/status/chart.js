// The penalty over time, as a step line.
import { freshContext } from "../shared/dom.js";

const MARGIN = { left: 76, right: 16, top: 14, bottom: 26 };

/** @param {number} seconds */
export function formatTime(seconds) {
  const whole = Math.round(seconds);
  const two = (/** @type {number} */ number) => String(number).padStart(2, "0");
  if (whole < 60) return `${whole}s`;
  if (whole < 3600) return `${Math.floor(whole / 60)}m${two(whole % 60)}s`;
  return `${Math.floor(whole / 3600)}h${two(Math.floor(whole / 60) % 60)}m`;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {[seconds: number, penalty: number][]} history
 */
export function drawChart(canvas, history) {
  const context = freshContext(canvas);
  Object.assign(context, { font: "12px system-ui, sans-serif", fillStyle: "#55606b", textBaseline: "middle" });
  if (history.length === 0) {
    context.fillText("No clean mask yet", MARGIN.left, canvas.clientHeight / 2);
    return;
  }

  const [end, low] = history[history.length - 1];
  const high = Math.max(history[0][1], low + 2);
  const width = canvas.clientWidth - MARGIN.left - MARGIN.right;
  const height = canvas.clientHeight - MARGIN.top - MARGIN.bottom;
  const x = (/** @type {number} */ seconds) => MARGIN.left + (seconds / Math.max(end, 1)) * width;
  const y = (/** @type {number} */ penalty) => MARGIN.top + ((high - penalty) / (high - low)) * height;

  for (const share of [0, 0.5, 1]) {
    const penalty = low + share * (high - low);
    context.textAlign = "right";
    context.fillText(Math.round(penalty).toLocaleString("en"), MARGIN.left - 8, y(penalty));
    context.fillRect(MARGIN.left, y(penalty), width, 0.25);
    context.textAlign = share === 1 ? "right" : "center";
    context.fillText(formatTime(share * end), x(share * end), canvas.clientHeight - 12);
  }

  Object.assign(context, { strokeStyle: "#123c78", lineWidth: 2 });
  context.beginPath();
  history.forEach(([seconds, penalty], i) => {
    context.lineTo(x(seconds), y(history[Math.max(0, i - 1)][1]));
    context.lineTo(x(seconds), y(penalty));
  });
  context.stroke();
}

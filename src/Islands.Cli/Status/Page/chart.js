// The penalty over time, as a step line.
const MARGIN = { left: 76, right: 16, top: 14, bottom: 26 };

export function formatTime(seconds) {
  const whole = Math.round(seconds);
  const two = (number) => String(number).padStart(2, "0");
  if (whole < 60) return `${whole}s`;
  return whole < 3600 ? `${Math.floor(whole / 60)}m${two(whole % 60)}s` : `${Math.floor(whole / 3600)}h${two(Math.floor(whole / 60) % 60)}m`;
}

// Clears a canvas and gives it one pixel for each of the screen's.
export function freshContext(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

export function drawChart(canvas, history) {
  const context = freshContext(canvas);
  Object.assign(context, { font: "12px system-ui, sans-serif", fillStyle: "#55606b", textBaseline: "middle" });
  if (history.length === 0) {
    context.fillText("No clean mask yet", MARGIN.left, canvas.clientHeight / 2);
    return;
  }

  const [end, low] = history.at(-1);
  const high = Math.max(history[0][1], low + 2);
  const x = (seconds) => MARGIN.left + (seconds / Math.max(end, 1)) * (canvas.clientWidth - MARGIN.left - MARGIN.right);
  const y = (penalty) => MARGIN.top + ((high - penalty) / (high - low)) * (canvas.clientHeight - MARGIN.top - MARGIN.bottom);

  for (const share of [0, 0.5, 1]) {
    const penalty = low + share * (high - low);
    context.textAlign = "right";
    context.fillText(Math.round(penalty).toLocaleString("en"), MARGIN.left - 8, y(penalty));
    context.fillRect(MARGIN.left, y(penalty), x(Math.max(end, 1)) - MARGIN.left, 0.25);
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

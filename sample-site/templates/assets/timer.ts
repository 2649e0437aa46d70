// The steep timer. The option of each tea carries its times from data/teas.csv.
const form = document.querySelector<HTMLFormElement>(".timer")!;
const tea = form.querySelector("select")!;
const button = form.querySelector("button")!;
const clock = form.querySelector("output")!;

let steeps = 0;
let ticking: number | undefined;

function nextSteep(): number {
  const { seconds, step } = tea.selectedOptions[0].dataset;
  return Number(seconds) + steeps * Number(step);
}

function show(seconds: number): void {
  clock.value = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  button.textContent = `Start steep ${steeps + 1}`;
}

function reset(): void {
  clearInterval(ticking);
  steeps = 0;
  show(nextSteep());
}

function start(): void {
  const end = Date.now() + nextSteep() * 1000;
  const tick = () => {
    const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
    if (left === 0) clearInterval(ticking);
    show(left);
  };

  clearInterval(ticking);
  steeps++;
  ticking = setInterval(tick, 250);
  tick();
}

tea.addEventListener("change", reset);
button.addEventListener("click", start);
reset();

"use strict";
const filters = document.querySelector(".filters");
const search = filters.querySelector("input");
const buttons = [...filters.querySelectorAll("button")];
const cards = [...document.querySelectorAll(".cards li")];
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
let verdict = "";

function filter() {
  const words = folded(search.value).split(/\s+/);
  for (const card of cards) {
    const text = folded(card.dataset.words);
    card.hidden = !(["", card.dataset.verdict].includes(verdict) && words.every((word) => text.includes(word)));
  }
  for (const button of buttons) button.setAttribute("aria-pressed", button.value === verdict);
  document.querySelector(".nothing").hidden = cards.some((card) => !card.hidden);
}

for (const button of buttons) {
  button.onclick = () => {
    verdict = button.value;
    filter();
  };
}
search.oninput = window.onpageshow = filter;
filters.hidden = false;

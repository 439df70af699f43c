// What cannot be read from the back of a room.

/** The least size of text, and of subscripts and powers, as shares of the screen's height. */
const LEAST = { text: 0.024, script: 0.019 };

/** The texts that are smaller on the screen than they may be. */
export const smallTexts = (page) => page.evaluate(findSmallTexts, LEAST);

/** Runs in the page. */
function findSmallTexts(least) {
  const walker = document.createTreeWalker(document.querySelector(".page"), NodeFilter.SHOW_TEXT);
  const small = [];
  let measured = 0;
  while (walker.nextNode()) {
    const { parentElement: element, data } = walker.currentNode;
    const isSeen = element.getClientRects().length > 0 && element.checkVisibility({ visibilityProperty: true });
    if (!data.trim() || !isSeen || element.closest(".unseen")) continue;
    measured++;
    const matrix = element.getScreenCTM?.();
    const size = parseFloat(getComputedStyle(element).fontSize) * (matrix ? Math.hypot(matrix.a, matrix.b) : 1);
    if (size < innerHeight * least[element.closest("sub, sup, .script") ? "script" : "text"]) small.push(`${data}: ${size}px`);
  }
  if (measured === 0) throw new Error("the page shows no text");
  return small;
}

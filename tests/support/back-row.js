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

/** The labels of the drawings that overprint another or leave their drawing, as the browser has set them. */
export const collidingLabels = (page) => page.locator(".explorer > svg").evaluateAll(findCollisions);

/** Runs in the page. */
function findCollisions(drawings) {
  const faults = [];
  for (const drawing of drawings.filter((drawing) => drawing.checkVisibility({ visibilityProperty: true }))) {
    const room = drawing.viewBox.baseVal;
    // The box of a text is as high as its line, which is much more than its letters take.
    const labels = [...drawing.querySelectorAll("text:not([transform])")].map((label) => {
      const { x, width } = label.getBBox();
      const baseline = label.y.baseVal[0].value;
      const size = parseFloat(label.style.fontSize);
      return { text: label.textContent, left: x + 0.5, right: x + width - 0.5, top: baseline - 0.7 * size, bottom: baseline };
    });
    for (const [index, own] of labels.entries()) {
      if (own.left < 0 || own.right > room.width || own.top < 0 || own.bottom > room.height) faults.push(`${own.text} leaves its room`);
      const meets = (other) => own.left < other.right && other.left < own.right && own.top < other.bottom && other.top < own.bottom;
      faults.push(...labels.slice(0, index).filter(meets).map((other) => `${own.text} overprints ${other.text}`));
    }
  }
  return faults;
}

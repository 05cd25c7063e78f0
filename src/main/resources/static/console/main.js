import { auctionView } from './auction-view.js';
import { byId } from './dom.js';
import { liveView } from './live-view.js';
import './study-view.js';
import { onTokenChanged } from './token.js';

/** What each view does as it is entered and left. Study does nothing, so a study keeps running while another view is open. */
const views = new Map([['auction', auctionView], ['study', {}], ['live', liveView]]);
let shown;

function route() {
  const name = views.has(location.hash.slice(1)) ? location.hash.slice(1) : 'auction';
  shown?.leave?.();
  for (const each of views.keys()) {
    byId(`${each}-view`).hidden = each !== name;
    document.querySelector(`nav a[href="#${each}"]`).ariaCurrent = each === name ? 'page' : null;
  }
  shown = views.get(name);
  shown.enter?.();
}

addEventListener('hashchange', route);
onTokenChanged(route);
route();

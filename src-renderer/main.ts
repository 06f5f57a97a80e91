import './without-eval.ts';
import './style/tokens.css';
import './style/base.css';
import './style/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { connect } from './shell/host-events.ts';

// Charts measure their labels once, so the font must be there first.
await Promise.all([400, 600].map((weight) => document.fonts.load(`${weight} 12px Inter`)));
createApp(App).use(createPinia()).mount('#app');
await connect();

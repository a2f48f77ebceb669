import '@fontsource-variable/inter';
import './ui/tokens.css';
import './ui/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { router } from './router';
import { reportError } from './ui';

const app = createApp(App);
app.config.errorHandler = reportError;
window.addEventListener('unhandledrejection', (event) => reportError(event.reason));
app.use(createPinia()).use(router).mount('#app');

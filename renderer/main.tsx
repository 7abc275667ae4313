import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { startCommands } from './commands/dispatch';
import { connect } from './opening/connect';
import { startTheme } from './theme/store';

startTheme();
startCommands();
connect();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);

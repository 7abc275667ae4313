export default {
  title: 'Tidewheel',
  tagline: 'Scheduled jobs that catch up by themselves',
  url: 'https://tidewheel.example',
  baseUrl: '/',
  presets: [['classic', { docs: { sidebarPath: './sidebars.js' }, blog: false }]],
  themeConfig: {
    navbar: { title: 'Tidewheel', logo: { alt: 'Tidewheel', src: 'img/logo.svg' } },
  },
};

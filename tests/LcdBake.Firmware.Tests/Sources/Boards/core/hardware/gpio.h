// Of the Pico's SDK.
void gpio_put(unsigned pin, bool value);

// A program for the C API of 0.2. Each report ends a step, after which the picture is compared too.

static bench_state lcd;
static int32_t heard;

static void limit_changed(bench_state *state, int32_t value) { (void)state; heard = value; }
static void alarm_changed(bench_state *state, lcdbake_time value) { (void)state; heard = 100 * value.hour + value.minute; }
static void zero(bench_state *state) { bench_open(state, BENCH_POPUP_SAVED); }
static void activated(bench_state *state, int row) { (void)state; heard = 1000 + row; }

static void press(const char *keys)
{
    for (; *keys != '\0'; keys++) {
        bench_press(&lcd, (lcdbake_key)strcspn("udlreb", (char[]){ *keys, '\0' }));
    }
    bench_flush(&lcd);
    report(heard);
}

static void draw_by_hand(void)
{
    static const uint8_t bits[] = { 0xF9, 0x90 };
    static const lcdbake_image own = { bits, 8, 6, 2 };
    lcdbake_lcd panel;
    lcdbake_init(&panel, &bench_display, &bus);
    report(lcdbake_show(&panel, &bench_screen_home[BENCH_LANGUAGE_DE]));
    lcdbake_draw_text(&panel, &bench_font_big, "4.5 V", BENCH_HOME_VOLTS_X, BENCH_HOME_VOLTS_Y, 1);
    lcdbake_draw_text(&panel, &bench_cell_font, bench_home_mode_texts[0][1], BENCH_HOME_MODE_X, BENCH_HOME_MODE_Y, 1);
    lcdbake_draw_image(&panel, &bench_image_mark, BENCH_HOME_MARKED_X, BENCH_HOME_MARKED_Y);
    lcdbake_draw_image(&panel, &own, BENCH_HOME_PLOT_X + 3, BENCH_HOME_PLOT_Y);
    lcdbake_fill(&panel, BENCH_HOME_LOAD_X, BENCH_HOME_LOAD_Y, 37, BENCH_HOME_LOAD_HEIGHT, 1);
    report(lcdbake_print(&panel, "ROM", 0, 7));
    report(lcdbake_measure(&bench_font_big, "Grüße\nab") + bench_font_big.ascent + bench_image_mark.width);
}

int main(void)
{
    static const char *const names[] = { "One", "Two", "Drei Äpfel", "Four", "Five" };
    draw_by_hand();
    bench_init(&lcd, &bus);
    bench_setup_on_limit_changed(&lcd, limit_changed);
    bench_setup_on_alarm_changed(&lcd, alarm_changed);
    bench_setup_on_zero(&lcd, zero);
    bench_files_on_names_activated(&lcd, activated);
    bench_files_set_names(&lcd, names, 5);
    report(bench_show(&lcd, BENCH_SCREEN_HOME));

    bench_status_set_locked(&lcd, true);
    bench_status_set_name(&lcd, "A name that is too long");
    bench_status_set_time(&lcd, 18, 42, 0);
    bench_home_set_volts(&lcd, -1204);
    bench_home_set_code(&lcd, 0xBEEF);
    bench_home_set_count(&lcd, 7);
    bench_home_set_mode(&lcd, BENCH_MODE_COOLING);
    bench_home_set_day(&lcd, 2024, 2, 31);
    bench_home_set_lap(&lcd, 754);
    bench_home_set_news(&lcd, "News that must scroll");
    bench_home_set_marked(&lcd, true);
    bench_home_set_load(&lcd, 2 * BENCH_HOME_LOAD_SCALE);
    for (int index = 0; index < BENCH_HOME_BANDS_COUNT; index++) {
        bench_home_set_bands(&lcd, index, 25 * index * BENCH_HOME_BANDS_SCALE);
        bench_home_add_history(&lcd, 3 * index * BENCH_HOME_HISTORY_SCALE);
    }
    bench_home_add_history_gap(&lcd);
    bench_flush(&lcd);
    report_time(bench_home_get_day(&lcd));

    bench_set_language(&lcd, BENCH_LANGUAGE_DE);
    bench_home_clear_count(&lcd);
    bench_advance(&lcd, 1500);
    bench_flush(&lcd);
    report(bench_needs_drawing(&lcd));
    report(lcdbake_fill(bench_canvas(&lcd), BENCH_HOME_PLOT_X + 1, BENCH_HOME_PLOT_Y + 2, 20, 10, 1));

    report(bench_show(&lcd, BENCH_SCREEN_SETUP));
    press("euul");
    press("uede");
    press("deuurue");
    report_text(bench_setup_get_owner(&lcd));
    press("deulde");
    press("de");
    report(bench_top_popup(&lcd));
    press("bde");
    bench_turn(&lcd, 4);
    press("e");
    report(lcdbake_draw_text(bench_canvas(&lcd), &bench_font_big, "Log", BENCH_FILES_LOG_X, BENCH_FILES_LOG_Y, 1));
    press("b");
    report(bench_turn_off(&lcd));
    bench_turn_on(&lcd);
    report((int)bench_refresh(&lcd) + bench_shown(&lcd));
    report_text("end");
    return 0;
}

/* 1010h, 1011h and the two slots. */
#include "bus.h"

#include <string.h>

/* A parameter in each area, all told by one number. */
static void set_generation(bus *b, uint16_t number)
{
    set(b, 0x1017, 0, 1000U + number);
    set(b, 0x1F80, 0, number % 2 == 0 ? 4 : 12);
    set(b, 0x2002, 0, number);
    set(b, 0x6FF0, 0, number);
}

static uint32_t generation(bus *b)
{
    const uint32_t number = get(b, 0x2002, 0);
    assert_int_equal(get(b, 0x1017, 0), 1000 + number);
    assert_int_equal(get(b, 0x1F80, 0), number % 2 == 0 ? 4 : 12);
    assert_int_equal(get(b, 0x6FF0, 0), number);
    return number;
}

static void only_the_signature_starts_a_save(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    assert_true(get(b, 0x1010, 0) == 4 && get(b, 0x1010, 1) == 1 && get(b, 0x1011, 4) == 1);
    assert_download(b, 0x1010, 1, RESTORE, IOP_ABORT_SIGNATURE);
    assert_download(b, 0x1011, 1, SAVE, IOP_ABORT_SIGNATURE);
    assert_download(b, 0x1010, 1, 1, IOP_ABORT_SIGNATURE);
    say(b, "000#8101");
    assert_int_equal(b->flash.commits, 0);
}

static void a_save_is_made_in_the_cycle_and_confirmed_after_it(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    const iop_can_frame request = frame_from("601#2310100173617665");
    assert_true(iop_canopen_receive(b->node, &request));
    assert_true(b->flash.commits == 0 && b->frame_count == 0);
    pass_ms(b, 1);
    assert_int_equal(b->flash.commits, 1);
    assert_heard(b, "581#6010100100000000");
}

static void a_save_just_before_a_reset_is_not_lost(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set_generation(b, 1);
    assert_int_equal(iop_set_integer(b->device, 0x1010, 1, SAVE), 0);
    assert_answer(b, "000#8101", "701#00");
    assert_int_equal(generation(b), 1);
}

static void of_two_commands_in_one_cycle_the_later_counts(void **state)
{
    (void)state;
    for (unsigned saves_last = 0; saves_last < 2; saves_last++) {
        bus *b = bus_start(bus_new());
        set(b, 0x2002, 0, 9);
        for (unsigned n = saves_last; n < saves_last + 2; n++) {
            assert_int_equal(n == 1 ? iop_set_integer(b->device, 0x1011, 1, RESTORE)
                                    : iop_set_integer(b->device, 0x1010, 1, SAVE),
                             0);
        }
        say(b, "000#8101");
        assert_int_equal(b->values.parameter, saves_last != 0 ? 9 : 7);
    }
}

static void the_newest_of_many_saves_is_loaded(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    for (uint16_t number = 1; number <= 260; number++) {
        set_generation(b, number);
        set(b, 0x1010, 1, SAVE);
        set_generation(b, 0);
        assert_answer(b, "000#8101", "701#00");
        assert_int_equal(generation(b), number);
    }
}

static void each_sub_index_saves_and_restores_its_own_area(void **state)
{
    (void)state;
    static const uint16_t indices[] = {0x1017, 0x6FF0, 0x2002};
    static const uint32_t defaults[] = {0, 0, 7};
    static const uint32_t bases[] = {1000, 0, 0};
    for (uint8_t sub = 2; sub <= 4; sub++) {
        bus *b = bus_start(bus_new());
        set_generation(b, 1);
        set(b, 0x1010, 1, SAVE);
        set_generation(b, 2);
        set(b, 0x1010, sub, SAVE);
        bus_start(b);
        for (size_t n = 0; n < COUNT(indices); n++) {
            assert_int_equal(get(b, indices[n], 0), bases[n] + (n + 2 == sub ? 2 : 1));
        }
        set(b, 0x1011, sub, RESTORE);
        bus_start(b);
        for (size_t n = 0; n < COUNT(indices); n++) {
            assert_int_equal(get(b, indices[n], 0), n + 2 == sub ? defaults[n] : bases[n] + 1);
        }
    }
}

static void defaults_come_back_with_the_next_reset(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set_generation(b, 1);
    set(b, 0x1010, 1, SAVE);
    set(b, 0x1011, 1, RESTORE);
    assert_int_equal(generation(b), 1);
    assert_answer(b, "000#8201", "701#00");
    assert_true(get(b, 0x1017, 0) == 0 && get(b, 0x1F80, 0) == 4 && get(b, 0x2002, 0) == 1);
    say(b, "000#8101");
    assert_int_equal(get(b, 0x2002, 0), 7);
}

/* Cuts the power at every byte of a command, after so many saves of generation 1, 2 and so on. */
static void cut_everywhere(bool overwrites, uint16_t saves, uint16_t index, uint8_t sub)
{
    static flash before;
    bus *b = bus_new();
    b->config.rpdo_count = b->config.tpdo_count = 1;
    b->flash.overwrites = overwrites;
    bus_start(b);
    for (uint16_t number = 1; number <= saves; number++) {
        set_generation(b, number);
        set(b, 0x1010, 1, SAVE);
    }
    before = b->flash;
    before.bytes_to_cut = -1;
    unsigned old_sets = 0;
    for (bool is_done = false; !is_done;) {
        b->flash = before;
        set_generation(b, 100);
        b->flash.bytes_to_cut = ++before.bytes_to_cut;
        const iop_abort result = download(b, index, sub, index == 0x1010 ? SAVE : RESTORE);
        is_done = result == 0;
        assert_true(is_done || result == IOP_ABORT_HARDWARE);
        bus_start(b);
        const uint32_t found = get(b, 0x2002, 0);
        if (found == (saves != 0 ? saves : 7)) {
            assert_false(is_done);
            assert_int_equal(saves != 0 ? generation(b) : get(b, 0x1017, 0), saves);
            assert_int_equal(old_sets++, before.bytes_to_cut); /* never again after a new one */
        } else if (sub == 1 && index == 0x1010) {
            assert_int_equal(generation(b), 100);
        } else {
            assert_int_equal(found, index == 0x1010 ? 100 : 7);
            assert_int_equal(get(b, 0x6FF0, 0), sub == 1 ? 0 : saves);
        }
    }
    assert_in_range(old_sets, 8, SLOT_SIZE);
}

static void a_power_cut_at_any_byte_leaves_the_old_set_or_the_new(void **state)
{
    (void)state;
    for (uint16_t n = 0; n < 8; n++) {
        cut_everywhere(n >= 4, n % 4, 0x1010, 1);
    }
}

static void so_does_one_in_a_partial_save_or_a_restore(void **state)
{
    (void)state;
    for (unsigned overwrites = 0; overwrites < 2; overwrites++) {
        cut_everywhere(overwrites, 2, 0x1010, 4);
        cut_everywhere(overwrites, 3, 0x1011, 1);
        cut_everywhere(overwrites, 3, 0x1011, 4);
    }
}

static void a_damaged_slot_gives_way_to_the_other(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->config.rpdo_count = b->config.tpdo_count = 0;
    bus_start(b);
    for (uint16_t number = 1; number <= 2; number++) {
        set_generation(b, number);
        set(b, 0x1010, 1, SAVE);
    }
    size_t length = SLOT_SIZE;
    while (b->flash.slots[1][length - 1] == 0xFF) {
        length--;
    }
    for (size_t at = 0; at < length; at++) {
        b->flash.slots[1][at] ^= (uint8_t)(1U << at % 8);
        assert_int_equal(generation(bus_start(b)), 1);
        b->flash.slots[1][at] ^= (uint8_t)(1U << at % 8);
    }
    assert_int_equal(generation(bus_start(b)), 2);
}

static bool pretend_to_write(void *context, uint8_t slot, size_t offset, const uint8_t *piece,
                             bool last)
{
    (void)context, (void)slot, (void)offset, (void)piece, (void)last;
    return true;
}

static void a_slot_that_is_too_small_or_keeps_nothing_fails_the_save(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    set(b, 0x1010, 1, SAVE);
    set(b, 0x1010, 1, SAVE);
    b->driver.write_slot = pretend_to_write;
    assert_download(b, 0x1010, 1, SAVE, IOP_ABORT_HARDWARE);
    b = bus_new();
    b->flash.capacity = 64;
    assert_download(bus_start(b), 0x1010, 1, SAVE, IOP_ABORT_HARDWARE);
}

static void predefined_identifiers_follow_a_new_node_id(void **state)
{
    (void)state;
    bus *b = bus_start(bus_new());
    configure(b, 0x1800, 0x181, 255, BYTE(1));
    configure(b, 0x1801, 0x301, 255, BYTE(1));
    set(b, 0x1010, 1, SAVE);
    b->config.node_id = 5;
    set(bus_start(b), 0x1010, 3, SAVE); /* copies the communication area as it was */
    b->config.node_id = 6;
    bus_start(b);
    assert_answer(b, "000#0106", "186#00 301#00");
    assert_true(get(b, 0x1014, 0) == 0x86 && get(b, 0x1403, 1) == (INVALID | 0x506));
}

static void a_saved_mapping_that_no_longer_fits_is_told_and_unused(void **state)
{
    (void)state;
    static const iop_object hidden[] = {{.index = 0x2001}};
    bus *b = bus_start(bus_new());
    configure(b, 0x1801, 0x281, 255, WORD(1));
    set(b, 0x1010, 1, SAVE);
    SHAPE(b, hidden);
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    pass_ms(b, 1);
    assert_answer(b, "000#0101", "701#00 081#008211011A000000");
    set(b, 0x1801, 1, INVALID);
    assert_download(b, 0x1801, 1, 0x281, IOP_ABORT_NO_OBJECT);
}

static void a_set_of_another_profile_is_told_and_unused(void **state)
{
    (void)state;
    iop_digital_inputs_config inputs = {sizeof inputs, iop_cia401_digital_inputs, .line_count = 8};
    bus *b = bus_new();
    b->device_config.digital_inputs = &inputs;
    set(bus_start(b), 0x2002, 0, 9);
    set(b, 0x1010, 4, SAVE);
    inputs.profile = iop_cia404_digital_inputs;
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    pass_ms(b, 1);
    assert_heard(b, "701#00 081#0063010020000000");
    assert_int_equal(b->values.parameter, 7);
}

static void a_saved_value_that_is_skipped_is_told_and_the_others_are_used(void **state)
{
    (void)state;
    static const iop_object rows[] = {{.index = 0x2002}};
    bus *b = bus_start(bus_new());
    set(b, 0x2002, 0, 9);
    assert_answer(b, "601#2F03200041000000", "581#6003200000000000");
    set(b, 0x1010, 1, SAVE);
    SHAPE(b, rows);
    b->values.text[0] = 0;
    assert_int_equal(bus_init(b, NULL), IOP_OK);
    pass_ms(b, 1);
    assert_heard(b, "701#00 081#0063010220000000");
    assert_string_equal(b->values.text, "A");
}

static void without_storage_a_reset_gives_the_defaults(void **state)
{
    (void)state;
    bus *b = bus_new();
    b->driver = (iop_canopen_driver){sizeof b->driver, b, .send = b->driver.send};
    set_generation(bus_start(b), 1);
    assert_download(b, 0x1010, 1, SAVE, IOP_ABORT_NO_OBJECT);
    assert_download(b, 0x1011, 1, RESTORE, IOP_ABORT_NO_OBJECT);
    say(b, "000#8201");
    assert_true(get(b, 0x1F80, 0) == 4 && get(b, 0x2002, 0) == 1);
    say(b, "000#8101");
    assert_true(get(b, 0x2002, 0) == 7 && get(b, 0x6FF0, 0) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BUS_TEST(only_the_signature_starts_a_save),
        BUS_TEST(a_save_is_made_in_the_cycle_and_confirmed_after_it),
        BUS_TEST(a_save_just_before_a_reset_is_not_lost),
        BUS_TEST(of_two_commands_in_one_cycle_the_later_counts),
        BUS_TEST(the_newest_of_many_saves_is_loaded),
        BUS_TEST(each_sub_index_saves_and_restores_its_own_area),
        BUS_TEST(defaults_come_back_with_the_next_reset),
        BUS_TEST(a_power_cut_at_any_byte_leaves_the_old_set_or_the_new),
        BUS_TEST(so_does_one_in_a_partial_save_or_a_restore),
        BUS_TEST(a_damaged_slot_gives_way_to_the_other),
        BUS_TEST(a_slot_that_is_too_small_or_keeps_nothing_fails_the_save),
        BUS_TEST(predefined_identifiers_follow_a_new_node_id),
        BUS_TEST(a_saved_mapping_that_no_longer_fits_is_told_and_unused),
        BUS_TEST(a_set_of_another_profile_is_told_and_unused),
        BUS_TEST(a_saved_value_that_is_skipped_is_told_and_the_others_are_used),
        BUS_TEST(without_storage_a_reset_gives_the_defaults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

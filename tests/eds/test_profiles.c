/* Which profile a file has, and how its entries are bound to that profile's behaviour. */
#include "loaded.h"

#include <string.h>

#define TYPE(number) VAR(1000, 7, ro, "DefaultValue=" #number)
#define INPUTS       ARRAY(6000, 2, 5, ro, "PDOMapping=1")
#define OUTPUTS      ARRAY(6200, 1, 5, rww, "")
#define COUNTS       ARRAY(6401, 2, 3, ro, "PDOMapping=1")
#define VALUES       ARRAY(7130, 3, 3, ro, "")
#define AMPLIFIED    ARRAY(9130, 2, 4, ro, "") ARRAY(61E3, 2, 5, rw, "")

static void sample(const loaded *file, uint16_t channel, int32_t value)
{
    assert_int_equal(iop_set_analog_inputs(file->device, channel, 1, &value), IOP_OK);
    run_ms(file, 1);
}

static void the_objects_tell_the_profile_and_1000h_settles_a_tie(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {TYPE(0x30191) INPUTS OUTPUTS, "cia401", NULL},
        {TYPE(0x50194) INPUTS OUTPUTS, "cia404", NULL},
        {INPUTS OUTPUTS, "cia401", "1000h names no profile, but"},
        {TYPE(0x194) INPUTS COUNTS, "cia401", "1: 1000h names profile 404, but"},
        {TYPE(0x191) VALUES, "cia404", "the objects are those of CiA 404"},
        {TYPE(0x191) ARRAY(6401, 1, 6, ro, ""), "cia401-1.4", NULL},
        {TYPE(0x191) COUNTS ARRAY(6424, 2, 7, rw, ""), "cia401", NULL},
        {TYPE(0x191) OUTPUTS ARRAY(6201, 1, 5, rw, ""), "cia401-1.4", NULL},
        {TYPE(0x191) OUTPUTS ARRAY(6500, 4, 6, rw, "") ARRAY(6510, 4, 6, rw, ""), "cia401", NULL},
        {TYPE(0x194) ARRAY(9130, 1, 4, ro, ""), "cia404", NULL},
        {TYPE(0x194) AMPLIFIED ARRAY(6152, 2, 6, ro, ""), "euromap75", NULL},
        {TYPE(0x194) AMPLIFIED VAR(6E00, 7, ro, "DefaultValue=0x0100014B"), "euromap75-1.1", NULL},
        {TYPE(0x192) VAR(6040, 6, rw, "") VAR(6041, 6, ro, "") ARRAY(6200, 1, 5, rw, ""), "none",
         "1000h names profile 402, and the objects are not those of"},
        {TYPE(0x196) VAR(6000, 6, rw, "") VAR(6004, 7, ro, ""), "none", "they are stored values"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const loaded *file = load(cases[i][0]);
        assert_string_equal(iop_eds_profile(file->eds), cases[i][1]);
        if (cases[i][2] != NULL) {
            assert_reported(file, cases[i][2]);
        } else {
            assert_not_reported(file, "1000h");
        }
    }
}

static void a_chosen_profile_overrides_the_file(void **state)
{
    (void)state;
    static const char text[] = TYPE(0x191) INPUTS;
    const loaded *file = try_bytes(text, sizeof text, (iop_eds_options){.profile = "cia404"});
    assert_ptr_equal(iop_eds_device_config(file->eds)->digital_inputs->profile,
                     iop_cia404_digital_inputs);
    file = try_bytes(text, sizeof text, (iop_eds_options){.profile = "none"});
    assert_null(iop_eds_device_config(file->eds)->digital_inputs);
    assert_false(iop_eds_is_bound(file->eds, 0x6000, 1));
}

static void blocks_and_counts_follow_the_objects(void **state)
{
    (void)state;
    const iop_config *config = iop_eds_device_config(
        load(INPUTS ARRAY(6120, 1, 7, ro, "") ARRAY(6221, 2, 1, rw, "") ARRAY(6412, 3, 4, rw, ""))
            ->eds);
    assert_int_equal(config->digital_inputs->line_count, 16);
    assert_int_equal(config->digital_inputs->filter_us, 5000);
    assert_int_equal(config->digital_outputs->line_count, 130);
    assert_int_equal(config->analog_outputs->channel_count, 3);
    assert_int_equal(config->analog_outputs->width, 32);
    assert_null(config->analog_inputs);

    config = iop_eds_device_config(load(VALUES ARRAY(752A, 2, 3, rw, ""))->eds);
    assert_int_equal(config->measuring->channel_count, 3);
    assert_int_equal(config->alarms->channel_count, 2);
    assert_int_equal(config->alarms->alarms_per_channel, 3);
    assert_null(config->controllers);
}

static void the_device_has_exactly_the_files_entries(void **state)
{
    (void)state;
    const loaded *file = load(TYPE(0x191) VAR(1017, 6, rw, "") COUNTS VAR(6500, 5, rw, ""));
    static const uint32_t expected[][2] = {{0x100000, false}, {0x101700, true}, {0x640100, false},
                                           {0x640101, true},  {0x640102, true}, {0x650000, false}};
    iop_entry entry = {.struct_size = sizeof entry};
    for (size_t i = 0; i < COUNT(expected); i++) {
        assert_true(iop_next_entry(file->device, &entry));
        assert_int_equal(entry.index << 8 | entry.sub, expected[i][0]);
        assert_int_equal(iop_eds_is_bound(file->eds, entry.index, entry.sub), expected[i][1]);
    }
    assert_false(iop_next_entry(file->device, &entry));
}

#define TPDO_OF_COUNTS                                                                             \
    VAR(1800sub1, 7, rw, "DefaultValue=0x181")                                                     \
    VAR(1A00sub0, 5, rw, "DefaultValue=1") VAR(1A00sub1, 7, rw, "DefaultValue=0x64010110")

static void a_16_bit_limit_acts_whatever_its_sign(void **state)
{
    (void)state;
    static const char *const profiles[] = {"cia401", "cia401-1.4"};
    static const char *const texts[] = {
        TPDO_OF_COUNTS COUNTS ARRAY(6425, 2, 3, rw, "DefaultValue=-200")
            ARRAY(6421, 2, 5, rw, "DefaultValue=2") VAR(6423, 5, rw, "DefaultValue=1"),
        TPDO_OF_COUNTS COUNTS ARRAY(6425, 2, 6, rw, "DefaultValue=0xFF38")
            ARRAY(6421, 2, 5, rw, "DefaultValue=2") VAR(6423, 5, rw, "DefaultValue=1"),
    };
    for (size_t i = 0; i < 4; i++) {
        loaded *file = try_bytes(texts[i % 2], strlen(texts[i % 2]),
                                 (iop_eds_options){.profile = profiles[i / 2]});
        deliver(file, 0, "\1\1", 2);
        frames_of(file);
        assert_string_equal(hex_of(file, 0x6425, 1), "38FF");
        sample(file, 1, -199);
        assert_string_equal(frames_of(file), "");
        sample(file, 1, -201);
        assert_string_equal(frames_of(file), "181#37FF ");
        assert_int_equal(bus_read(file->device, 0x6401, 1), -201);
    }
}

static void the_type_says_how_a_value_of_cia_404_is_scaled(void **state)
{
    (void)state;
    const loaded *file = load(TYPE(0x194) ARRAY(6130, 1, 4, ro, "") ARRAY(7140, 1, 8, ro, "")
                                  ARRAY(6132, 1, 5, ro, "DefaultValue=3"));
    float real = 0;
    sample(file, 1, 2500000);
    assert_int_equal(bus_read(file->device, 0x6130, 1), 2500000);
    assert_int_equal(iop_get_real(file->device, 0x7140, 1, &real), IOP_ABORT_NONE);
    assert_true(real == 2500.0F);
}

static void a_saturated_twin_does_not_spoil_a_default(void **state)
{
    (void)state;
    const loaded *file = load(TYPE(0x194) ARRAY(6149, 1, 8, rw, "DefaultValue=5000.5") ARRAY(
        6132, 1, 5, rw, "DefaultValue=1") ARRAY(7149, 1, 3, rw, "DefaultValue=32767"));
    assert_string_equal(hex_of(file, 0x6149, 1), "00449C45");
    assert_int_equal(entry_of(file, 0x7149, 1).initial, 32767);
}

static void a_value_that_the_profile_refuses_stays_as_a_stored_one(void **state)
{
    (void)state;
    const loaded *file = load(VALUES ARRAY(61A0, 2, 5, ro, "") "[61A0Value]\n2=77\n" ARRAY(
        6110, 3, 6, rw, "DefaultValue=60"));
    assert_reported(file, "CiA 404 refuses the value of 61A0:02");
    assert_int_equal(bus_read(file->device, 0x61A0, 2), 77);
    assert_false(iop_eds_is_bound(file->eds, 0x61A0, 2));
    assert_true(iop_eds_is_bound(file->eds, 0x61A0, 1));
    assert_true(iop_eds_is_bound(file->eds, 0x6110, 1));
    assert_int_equal(bus_read(file->device, 0x6110, 3), 60);
}

static void access_is_the_files_even_against_the_profile(void **state)
{
    (void)state;
    const loaded *file =
        load(ARRAY(7130, 1, 3, rw, "") ARRAY(6139, 1, 7, rw, "DefaultValue=1")
                 ARRAY(7140, 1, 3, ro, "") ARRAY(6132, 1, 5, const, "DefaultValue=2"));
    sample(file, 1, 1230);
    bus_write(file->device, 0x7130, 1, 5);
    assert_int_equal(bus_read(file->device, 0x7130, 1), 123);
    assert_int_equal(try_write(file->device, 0x6132, 1, 1), IOP_ABORT_READ_ONLY);
    assert_int_equal(bus_read(file->device, 0x7140, 1), 123);
    bus_write(file->device, 0x6139, 1, 0x61726174);
    run_ms(file, 1);
    assert_int_equal(bus_read(file->device, 0x7140, 1), 0);
    assert_int_equal(bus_read(file->device, 0x6139, 1), 1);
}

static void channels_beyond_the_profile_are_stored_values(void **state)
{
    (void)state;
    const loaded *file =
        load(ARRAY(7130, 201, 3, ro, "") ARRAY(5400, 1, 1, rw, "ParameterName=Mine"));
    assert_reported(file, "CiA 404 ends 7130 before C8");
    assert_true(iop_eds_is_bound(file->eds, 0x7130, 199));
    assert_int_equal(bus_read(file->device, 0x7130, 201), 0);
    assert_false(iop_eds_is_bound(file->eds, 0x5400, 1));
}

static void an_amplifier_takes_its_hardware_from_61e4h_or_the_preset(void **state)
{
    (void)state;
    const loaded *file =
        load(AMPLIFIED ARRAY(6152, 2, 6, ro, "") ARRAY(6110, 2, 6, rw, "DefaultValue=0x28")
                 ARRAY(61E1, 2, 7, const, "DefaultValue=0x80002000")
                     ARRAY(61E4, 2, 0xF, ro,
                           "") "[61E4Value]\n1=01 00200000 01 F6FFFFFF E8030000\n2=02 00200000\n");
    const iop_amplifier_channel *channels = iop_eds_device_config(file->eds)->amplifier->pattern;
    assert_reported(file, "61E4:02 is no list of ranges");
    assert_int_equal(channels[0].features, IOP_FEATURE_TYPE_ID);
    assert_int_equal(channels[0].shortest_reset_us, 10000);
    assert_true(iop_eds_is_bound(file->eds, 0x61E4, 1));
    assert_string_equal(hex_of(file, 0x61E4, 2), "0200200000");
    assert_int_equal(try_write(file->device, 0x6110, 2, IOP_SENSOR_CURRENT), IOP_ABORT_INVALID);
    assert_int_equal(try_write(file->device, 0x61E3, 1, 2), IOP_ABORT_TOO_HIGH);
    run_ms(file, 1);
    sample(file, 1, 1001);
    sample(file, 2, 1001);
    assert_int_equal(bus_read(file->device, 0x6152, 1) & 7, IOP_STATUS_OVERLOAD);
    assert_int_equal(bus_read(file->device, 0x6152, 2) & 7, 0);
}

static void a_dcf_gives_its_values_and_its_node_id(void **state)
{
    (void)state;
    static const char text[] =
        "[DeviceComissioning]\nNodeID=0x10\n" VAR(1014, 7, rw, "DefaultValue=0x80+$NODEID")
            VAR(1017, 6, rw, "DefaultValue=0\nParameterValue=3")
                INPUTS ARRAY(6002, 2, 5, rw, "ParameterValue=0x0F");
    loaded *file = load(text);
    run_ms(file, 3);
    assert_string_equal(frames_of(file), "710#00 710#7F ");
    assert_int_equal(bus_read(file->device, 0x1014, 0), 0x90);
    assert_int_equal(bus_read(file->device, 0x6000, 2), 0x0F);
    file = try_bytes(text, sizeof text, (iop_eds_options){.node_id = 3});
    assert_int_equal(bus_read(file->device, 0x1014, 0), 0x83);
}

static void communication_entries_without_a_value_have_the_standard_one(void **state)
{
    (void)state;
    const loaded *file = load(
        "[DeviceInfo]\nProductName=AB\nVendorNumber=9\n" VAR(1000, 7, ro, "") VAR(1005, 7, rw, "")
            VAR(1008, 9, const, "") VAR(1018sub1, 7, ro, "") VAR(1800sub1, 7, rw, "")
                VAR(1A00sub0, 5, rw, "") VAR(1A00sub1, 7, rw, "") VAR(1A00sub2, 7, rw, "") INPUTS);
    assert_int_equal(bus_read(file->device, 0x1000, 0), 0x10191);
    assert_int_equal(bus_read(file->device, 0x1005, 0), 0x80);
    assert_string_equal(hex_of(file, 0x1008, 0), "4142");
    assert_int_equal(bus_read(file->device, 0x1018, 1), 9);
    assert_int_equal(bus_read(file->device, 0x1800, 1), 0x181);
    assert_int_equal(bus_read(file->device, 0x1A00, 0), 2);
    assert_int_equal(bus_read(file->device, 0x1A00, 2), 0x60000208);
}

static void a_default_pdo_works_round_its_flaws(void **state)
{
    (void)state;
    loaded *file = load(VAR(1400sub1, 7, rw, "DefaultValue=0x201") ARRAY(1600, 3, 7, rw, "") VAR(
        1600sub0, 5, rw,
        "DefaultValue=3") "[1600Value]\n1=0x62000208\n2=0x62000108\n3="
                          "0x20000028\n" VAR(1800sub1, 7, rw, "DefaultValue=0x181")
                              VAR(1A00sub0, 5, ro, "DefaultValue=2")
                                  VAR(1A00sub1, 7, ro, "DefaultValue=0x20000028")
                                      VAR(1A00sub2, 7, ro, "DefaultValue=0x20010010")
                                          VAR(2000, 0x18, rww, "DefaultValue=1")
                                              VAR(2001, 9, ro, "DefaultValue=ok")
                                                  ARRAY(6200, 1, 5, rw, "PDOMapping=0"));
    assert_reported(file, "6200:01 is not mappable, but 1600 maps it");
    assert_reported(file, "1600:01 cannot map 0x62000208");
    assert_int_equal(bus_read(file->device, 0x1600, 1), 0x62000208);
    deliver(file, 0, "\1\1", 2);
    assert_string_equal(frames_of(file), "701#00 181#01000000006F6B ");
    deliver(file, 0x201,
            "\xFF\x5A"
            "abcde",
            7);
    assert_int_equal(bus_read(file->device, 0x6200, 1), 0x5A);
    assert_string_equal(hex_of(file, 0x2000, 0), "6162636465");
}

static void an_old_device_is_remapped_while_its_pdo_is_valid(void **state)
{
    (void)state;
    const loaded *today = load(TPDO_OF_COUNTS COUNTS);
    const loaded *old = load(TPDO_OF_COUNTS COUNTS VAR(100B, 7, ro, ""));
    assert_int_equal(try_write(today->device, 0x1A00, 0, 0), IOP_ABORT_WRONG_STATE);
    assert_int_equal(try_write(old->device, 0x1A00, 0, 0), IOP_ABORT_NONE);
}

static void limits_act_in_a_file_without_the_switch_6423h(void **state)
{
    (void)state;
    loaded *file = load(TPDO_OF_COUNTS COUNTS ARRAY(6426, 2, 6, rw, "DefaultValue=10"));
    deliver(file, 0, "\1\1", 2);
    assert_string_equal(frames_of(file), "701#00 181#0000 ");
    sample(file, 1, 9);
    assert_string_equal(frames_of(file), "");
    sample(file, 1, 11);
    assert_string_equal(frames_of(file), "181#0B00 ");
}

static void a_switch_that_is_off_for_good_is_a_warning(void **state)
{
    (void)state;
    assert_reported(load(VAR(6005, 1, ro, "DefaultValue=0") INPUTS), "1: 6005 is 0 and read-only");
    assert_not_reported(load(VAR(6005, 1, ro, "DefaultValue=1") INPUTS), "read-only");
    assert_not_reported(load(VAR(6423, 1, rw, "DefaultValue=0") COUNTS), "read-only");
}

static void every_type_within_the_files_limits_can_be_chosen(void **state)
{
    (void)state;
    const loaded *file =
        load(VALUES ARRAY(6110, 3, 6, rw, "DefaultValue=41\nLowLimit=41\nHighLimit=46")
                 ARRAY(6310, 1, 6, rw, "LowLimit=0\nHighLimit=15"));
    bus_write(file->device, 0x6110, 2, 44);
    sample(file, 2, 700);
    assert_int_equal(bus_read(file->device, 0x7130, 2), 7);
    assert_int_equal(try_write(file->device, 0x6110, 2, 47), IOP_ABORT_TOO_HIGH);
    assert_int_equal(try_write(file->device, 0x6310, 1, 14), IOP_ABORT_NONE);
}

#define ZERO(index) ARRAY(index, 3, 3, rw, "DefaultValue=0")

static void a_line_or_span_of_zeros_leaves_the_channel_valid(void **state)
{
    (void)state;
    const loaded *file = load(VALUES ARRAY(6150, 3, 5, ro, "") ZERO(7120) ZERO(7121) ZERO(
        7122) ZERO(7123) ZERO(7148) ZERO(7149) "[7122Value]\n2=100\n[7123Value]\n2=30\n");
    sample(file, 1, -5000);
    sample(file, 2, 200);
    assert_int_equal(bus_read(file->device, 0x7130, 1), -50);
    assert_int_equal(bus_read(file->device, 0x6150, 1), 0);
    assert_int_equal(bus_read(file->device, 0x7122, 1), 0);
    assert_int_equal(bus_read(file->device, 0x7130, 2), 60);
    assert_reported(file, "7122:01 equals 7120:01, so x120 to x123 of that channel are stored");
    assert_reported(file, "7149:03 equals 7148:03");
    assert_not_reported(file, "7122:02");
}

static void a_single_value_is_the_one_channel_of_an_array(void **state)
{
    (void)state;
    const loaded *sensor =
        load(TYPE(0x194) VAR(9130, 4, ro, "") VAR(6132, 5, rw, "DefaultValue=2"));
    sample(sensor, 1, 12000);
    assert_int_equal(bus_read(sensor->device, 0x9130, 0), 1200);
    assert_int_equal(entry_of(sensor, 0x9130, 0).object_code, IOP_VAR);
    assert_int_equal(try_write(sensor->device, 0x6132, 1, 1), IOP_ABORT_NO_SUB_INDEX);

    loaded *module = load(TYPE(0x191) VAR(6000, 5, ro, "") VAR(6002, 5, rw, "") VAR(
        1800sub1, 7, rw, "DefaultValue=0x181") VAR(1A00sub1, 7, rw, "DefaultValue=0x60000008"));
    deliver(module, 0, "\1\1", 2);
    bus_write(module->device, 0x6002, 0, 0x80);
    run_ms(module, 1);
    assert_string_equal(frames_of(module), "701#00 181#00 181#80 ");
    assert_string_equal(iop_eds_profile(load(TYPE(0x196) VAR(6000, 5, ro, ""))->eds), "none");
}

static void a_mapping_without_a_count_has_as_many_entries_as_links(void **state)
{
    (void)state;
#define LINKS                                                                                      \
    VAR(1800sub1, 7, rw, "DefaultValue=0x181")                                                     \
    VAR(1A00sub1, 7, ro, "DefaultValue=0x60000208") VAR(1A00sub2, 7, ro, "DefaultValue=0") INPUTS
    static const char *const texts[] = {LINKS, LINKS VAR(1A00sub0, 5, rw, "DefaultValue="),
                                        LINKS VAR(1A00sub0, 5, ro, "")};
    for (size_t i = 0; i < COUNT(texts); i++) {
        loaded *file = load(texts[i]);
        deliver(file, 0, "\1\1", 2);
        assert_string_equal(frames_of(file), "701#00 181#00 ");
        assert_int_equal(bus_read(file->device, 0x1A00, 0), 1);
    }
}

static void a_refused_default_shows_until_a_master_chooses_another(void **state)
{
    (void)state;
    const loaded *file =
        load(TYPE(0x191) COUNTS ARRAY(6403, 2, 8, ro, "") ARRAY(642F, 2, 8, rw, "DefaultValue=0"));
    static const char *const steps[][3] = {{"\0\0\0\x40", "00000040", "00008040"},
                                           {"\0\0\x80\x3F", "0000803F", "00000040"},
                                           {"\0\0\0\0", "00000000", "00000040"}};
    assert_reported(file, "so it acts as the preset's until it is written");
    assert_string_equal(hex_of(file, 0x642F, 2), "00000000");
    sample(file, 2, 2);
    assert_string_equal(hex_of(file, 0x6403, 2), "00000040");
    for (size_t i = 0; i < COUNT(steps); i++) {
        assert_int_equal(iop_write(file->device, 0x642F, 2, steps[i][0], 4), IOP_ABORT_NONE);
        run_ms(file, 1);
        assert_string_equal(hex_of(file, 0x642F, 2), steps[i][1]);
        assert_string_equal(hex_of(file, 0x6403, 2), steps[i][2]);
    }
}

static void an_amplifiers_type_without_a_range_starts_valid(void **state)
{
    (void)state;
#define STATUS VAR(6E00, 7, ro, "DefaultValue=0x0102014B") ARRAY(6152, 1, 6, ro, "")
    static const char *const texts[] = {STATUS ARRAY(6110, 1, 6, rw, "DefaultValue=4"),
                                        STATUS VAR(6110, 6, rw, "DefaultValue=4")
                                            VAR(61E3, 5, rw, "DefaultValue=0")};
    for (size_t i = 0; i < COUNT(texts); i++) {
        const loaded *file = load(texts[i]);
        run_ms(file, 1);
        sample(file, 1, 60000);
        assert_int_equal(bus_read(file->device, 0x6152, 1) & 0x8001, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        EDS_TEST(the_objects_tell_the_profile_and_1000h_settles_a_tie),
        EDS_TEST(a_chosen_profile_overrides_the_file),
        EDS_TEST(blocks_and_counts_follow_the_objects),
        EDS_TEST(the_device_has_exactly_the_files_entries),
        EDS_TEST(a_16_bit_limit_acts_whatever_its_sign),
        EDS_TEST(the_type_says_how_a_value_of_cia_404_is_scaled),
        EDS_TEST(a_saturated_twin_does_not_spoil_a_default),
        EDS_TEST(a_value_that_the_profile_refuses_stays_as_a_stored_one),
        EDS_TEST(access_is_the_files_even_against_the_profile),
        EDS_TEST(channels_beyond_the_profile_are_stored_values),
        EDS_TEST(an_amplifier_takes_its_hardware_from_61e4h_or_the_preset),
        EDS_TEST(a_dcf_gives_its_values_and_its_node_id),
        EDS_TEST(communication_entries_without_a_value_have_the_standard_one),
        EDS_TEST(a_default_pdo_works_round_its_flaws),
        EDS_TEST(an_old_device_is_remapped_while_its_pdo_is_valid),
        EDS_TEST(limits_act_in_a_file_without_the_switch_6423h),
        EDS_TEST(a_switch_that_is_off_for_good_is_a_warning),
        EDS_TEST(every_type_within_the_files_limits_can_be_chosen),
        EDS_TEST(a_line_or_span_of_zeros_leaves_the_channel_valid),
        EDS_TEST(a_single_value_is_the_one_channel_of_an_array),
        EDS_TEST(a_mapping_without_a_count_has_as_many_entries_as_links),
        EDS_TEST(a_refused_default_shows_until_a_master_chooses_another),
        EDS_TEST(an_amplifiers_type_without_a_range_starts_valid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

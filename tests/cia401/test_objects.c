/* Every index of both editions, typed from the documents and not derived from the tables. */
#include "module.h"

enum {
    BOOL = IOP_BOOLEAN,
    I8 = IOP_INTEGER8,
    I16 = IOP_INTEGER16,
    I32 = IOP_INTEGER32,
    U8 = IOP_UNSIGNED8,
    U16 = IOP_UNSIGNED16,
    U32 = IOP_UNSIGNED32,
    F32 = IOP_REAL32,
    NONE = 0
};

enum {
    INPUT = IOP_READ | IOP_MAPPABLE,
    OUTPUT = INPUT | IOP_WRITE,
    SETTING = OUTPUT | IOP_STORED,
    UNMAPPED = SETTING & ~IOP_MAPPABLE
};

#define ONE  0x3F800000 /* 1.0 */
#define VOLT 0x00260000

typedef struct object {
    uint16_t first, last;
    uint8_t highest_sub; /* with 1024 lines and 40 channels */
    uint8_t types[2];    /* in v3.0 and v1.4 */
    uint8_t access;
    int64_t initial[2];
} object;

/* clang-format off */
static const object objects[] = {
    {0x6000, 0x6000, 128, {U8,   U8},   INPUT,    {0, 0}},
    {0x6002, 0x6003, 128, {U8,   U8},   SETTING,  {0, 0}},
    {0x6005, 0x6005, 0,   {BOOL, BOOL}, UNMAPPED, {1, 1}},
    {0x6006, 0x6006, 128, {U8,   U8},   SETTING,  {0xFF, 0xFF}},
    {0x6007, 0x6008, 128, {U8,   U8},   SETTING,  {0, 0}},
    {0x6020, 0x6027, 128, {BOOL, BOOL}, INPUT,    {0, 0}},
    {0x6030, 0x6037, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6038, 0x603F, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6050, 0x6057, 128, {BOOL, BOOL}, SETTING,  {1, 1}},
    {0x6060, 0x6067, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6070, 0x6077, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6100, 0x6100, 64,  {U16,  U16},  INPUT,    {0, 0}},
    {0x6102, 0x6103, 64,  {U16,  U16},  SETTING,  {0, 0}},
    {0x6106, 0x6106, 64,  {U16,  U16},  SETTING,  {0xFFFF, 0xFFFF}},
    {0x6107, 0x6108, 64,  {U16,  U16},  SETTING,  {0, 0}},
    {0x6120, 0x6120, 32,  {U32,  U32},  INPUT,    {0, 0}},
    {0x6122, 0x6123, 32,  {U32,  U32},  SETTING,  {0, 0}},
    {0x6126, 0x6126, 32,  {U32,  U32},  SETTING,  {0xFFFFFFFF, 0xFFFFFFFF}},
    {0x6127, 0x6128, 32,  {U32,  U32},  SETTING,  {0, 0}},

    {0x6200, 0x6200, 128, {U8,   U8},   OUTPUT,   {0, 0}},
    {0x6201, 0x6201, 128, {NONE, U8},   OUTPUT,   {0, 0}},
    {0x6202, 0x6202, 128, {U8,   U8},   SETTING,  {0, 0}},
    {0x6206, 0x6206, 128, {U8,   U8},   SETTING,  {0xFF, 0xFF}},
    {0x6207, 0x6207, 128, {U8,   U8},   SETTING,  {0, 0}},
    {0x6208, 0x6208, 128, {U8,   U8},   SETTING,  {0xFF, 0}},
    {0x6220, 0x6227, 128, {BOOL, BOOL}, OUTPUT,   {0, 0}},
    {0x6230, 0x6237, 128, {NONE, BOOL}, OUTPUT,   {0, 0}},
    {0x6240, 0x6247, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6250, 0x6257, 128, {BOOL, BOOL}, SETTING,  {1, 1}},
    {0x6260, 0x6267, 128, {BOOL, BOOL}, SETTING,  {0, 0}},
    {0x6270, 0x6277, 128, {BOOL, BOOL}, SETTING,  {1, 0}},
    {0x6300, 0x6300, 64,  {U16,  U16},  OUTPUT,   {0, 0}},
    {0x6301, 0x6301, 64,  {NONE, U16},  OUTPUT,   {0, 0}},
    {0x6302, 0x6302, 64,  {U16,  U16},  SETTING,  {0, 0}},
    {0x6306, 0x6306, 64,  {U16,  U16},  SETTING,  {0xFFFF, 0xFFFF}},
    {0x6307, 0x6307, 64,  {U16,  U16},  SETTING,  {0, 0}},
    {0x6308, 0x6308, 64,  {U16,  U16},  SETTING,  {0xFFFF, 0}},
    {0x6320, 0x6320, 32,  {U32,  U32},  OUTPUT,   {0, 0}},
    {0x6321, 0x6321, 32,  {NONE, U32},  OUTPUT,   {0, 0}},
    {0x6322, 0x6322, 32,  {U32,  U32},  SETTING,  {0, 0}},
    {0x6326, 0x6326, 32,  {U32,  U32},  SETTING,  {0xFFFFFFFF, 0xFFFFFFFF}},
    {0x6327, 0x6327, 32,  {U32,  U32},  SETTING,  {0, 0}},
    {0x6328, 0x6328, 32,  {U32,  U32},  SETTING,  {0xFFFFFFFF, 0}},

    {0x6400, 0x6400, 40,  {I8,   I8},   INPUT,    {0, 0}},
    {0x6401, 0x6401, 40,  {I16,  U16},  INPUT,    {0, 0}},
    {0x6402, 0x6402, 40,  {I32,  U32},  INPUT,    {0, 0}},
    {0x6403, 0x6403, 40,  {F32,  F32},  INPUT,    {0, 0}},
    {0x6404, 0x6404, 40,  {I32,  I32},  INPUT,    {0, 0}},
    {0x6410, 0x6410, 40,  {I8,   I8},   OUTPUT,   {0, 0}},
    {0x6411, 0x6411, 40,  {I16,  U16},  OUTPUT,   {0, 0}},
    {0x6412, 0x6412, 40,  {I32,  U32},  OUTPUT,   {0, 0}},
    {0x6413, 0x6413, 40,  {F32,  F32},  OUTPUT,   {0, 0}},
    {0x6414, 0x6414, 40,  {I32,  I32},  OUTPUT,   {0, 0}},
    {0x6420, 0x6420, 40,  {NONE, U16},  UNMAPPED, {0, 0x0002}},
    {0x6421, 0x6421, 40,  {U8,   U8},   SETTING,  {7, 7}},
    {0x6422, 0x6422, 2,   {U32,  U32},  INPUT,    {0, 0}},
    {0x6423, 0x6423, 0,   {BOOL, BOOL}, UNMAPPED, {0, 0}},
    {0x6424, 0x6425, 40,  {I32,  U32},  SETTING,  {0, 0}},
    {0x6426, 0x6428, 40,  {U32,  U32},  SETTING,  {0, 0}},
    {0x6429, 0x642E, 40,  {F32,  F32},  SETTING,  {0, 0}},
    {0x642F, 0x642F, 40,  {F32,  F32},  SETTING,  {ONE, ONE}},
    {0x6430, 0x6430, 40,  {U32,  NONE}, UNMAPPED, {VOLT, 0}},
    {0x6431, 0x6431, 40,  {I32,  NONE}, SETTING,  {0, 0}},
    {0x6432, 0x6432, 40,  {I32,  NONE}, SETTING,  {1, 0}},
    {0x6440, 0x6440, 40,  {NONE, U16},  UNMAPPED, {0, 0x0002}},
    {0x6441, 0x6441, 40,  {F32,  F32},  SETTING,  {0, 0}},
    {0x6442, 0x6442, 40,  {F32,  F32},  SETTING,  {ONE, ONE}},
    {0x6443, 0x6443, 40,  {U8,   U8},   SETTING,  {1, 1}},
    {0x6444, 0x6444, 40,  {I32,  U32},  SETTING,  {0, 0}},
    {0x6445, 0x6445, 40,  {F32,  F32},  SETTING,  {0, 0}},
    {0x6446, 0x6446, 40,  {I32,  NONE}, SETTING,  {0, 0}},
    {0x6447, 0x6447, 40,  {I32,  NONE}, SETTING,  {1, 0}},
    {0x6450, 0x6450, 40,  {U32,  NONE}, UNMAPPED, {VOLT, 0}},
};
/* clang-format on */

static void step_to(iop_entry *entry, unsigned index, unsigned sub)
{
    assert_true(iop_next_entry(io.device, entry));
    assert_int_equal(entry->index << 8 | entry->sub, index << 8 | sub);
}

static void check_value(const iop_entry *entry, const object *listed, edition chosen)
{
    const int64_t initial = listed->initial[chosen];
    const bool is_writable = (listed->access & IOP_WRITE) != 0;
    assert_int_equal(entry->type, listed->types[chosen]);
    assert_int_equal(entry->access, listed->access | (is_writable ? IOP_HAS_INITIAL : 0));
    assert_int_equal(entry->initial, initial);
    assert_int_equal(get(entry->index, entry->sub), initial);
    assert_int_equal(try_write(io.device, entry->index, entry->sub, initial),
                     is_writable ? IOP_ABORT_NONE : IOP_ABORT_READ_ONLY);
}

static void check_object(iop_entry *entry, uint16_t index, const object *listed, edition chosen)
{
    step_to(entry, index, 0);
    assert_true(iop_entry_name(io.device, index, 0, NULL, 0) > 0);
    assert_int_equal(entry->object_code, listed->highest_sub == 0 ? IOP_VAR : IOP_ARRAY);
    if (listed->highest_sub == 0) {
        check_value(entry, listed, chosen);
        return;
    }
    assert_int_equal(get(index, 0), listed->highest_sub);
    for (unsigned sub = 1; sub <= listed->highest_sub; sub++) {
        step_to(entry, index, sub);
        check_value(entry, listed, chosen);
    }
}

static void dictionary_is_exactly_the_list_of_its_edition(void **state)
{
    (void)state;
    for (edition each = V30; each <= V14; each++) {
        module_run((design){each, .inputs = 1024, 1024, 40, 40});
        iop_entry entry = {.struct_size = sizeof entry};
        for (const object *listed = objects; listed < objects + COUNT(objects); listed++) {
            for (uint16_t index = listed->first;
                 index <= listed->last && listed->types[each] != NONE; index++) {
                check_object(&entry, index, listed, each);
            }
        }
        assert_false(iop_next_entry(io.device, &entry));
    }
}

static void device_type_and_objects_follow_the_mix(void **state)
{
    (void)state;
    static const uint16_t indices[] = {0x6000, 0x6200, 0x6401, 0x6411};
    for (unsigned n = 2; n < 32; n++) {
        const uint16_t mix = (uint16_t)(n / 2);
        module_run((design){(edition)(n % 2), .inputs = mix & 1, mix & 2, mix & 4, mix & 8});
        assert_int_equal(iop_device_type(io.device), (uint32_t)mix << 16 | 0x0191);
        for (unsigned bit = 0; bit < 4; bit++) {
            int64_t value = 0;
            assert_int_equal(try_read(io.device, indices[bit], 1, &value),
                             (mix >> bit & 1) != 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_OBJECT);
        }
    }
}

static void banks_are_named_by_their_number(void **state)
{
    (void)state;
    char name[64];
    module_run((design){V30, .inputs = 300});
    iop_entry_name(io.device, 0x6022, 0, name, sizeof name);
    assert_string_equal(name, "Input state, single lines, bank 3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(dictionary_is_exactly_the_list_of_its_edition),
        RIG_TEST(device_type_and_objects_follow_the_mix),
        RIG_TEST(banks_are_named_by_their_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

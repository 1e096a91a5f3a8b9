/* From a device to its EDS. */
#include <ioprofile/eds.h>

#include "communication.h"
#include "output.h"

#include <inttypes.h>
#include <stdlib.h>

enum object_list {
    MANDATORY,
    OPTIONAL,
    MANUFACTURER
};

typedef struct writer {
    eds_output out;
    const iop_device *device;
    const iop_eds_info *info;
    bool lacks_memory;
    bool is_terse; /* leaves out keys whose absence CiA 306 gives the same meaning */

    unsigned list_sizes[MANUFACTURER + 1];
    unsigned rpdo_count;
    unsigned tpdo_count;
    bool is_remappable;
    index_set sent;     /* by a default TPDO */
    index_set received; /* by a default RPDO */
} writer;

static unsigned list_of(uint16_t index)
{
    if (is_mandatory(index)) {
        return MANDATORY;
    }
    return index >= MANUFACTURER_AREA && index < PROFILE_AREA ? MANUFACTURER : OPTIONAL;
}

static void survey(writer *self)
{
    iop_entry entry = {.struct_size = sizeof entry};
    while (iop_next_entry(self->device, &entry)) {
        const bool is_received = is_in_area(entry.index, RPDO_MAPPINGS);
        if (entry.sub == 0) {
            self->list_sizes[list_of(entry.index)]++;
            self->rpdo_count += is_in_area(entry.index, RPDO_PARAMETERS);
            self->tpdo_count += is_in_area(entry.index, TPDO_PARAMETERS);
        } else if (is_received || is_in_area(entry.index, TPDO_MAPPINGS)) {
            self->is_remappable |= (entry.access & IOP_WRITE) != 0;
            add_index(is_received ? &self->received : &self->sent,
                      (uint16_t)((uint64_t)entry.initial >> 16));
        }
    }
}

/* The head of the file */

static void put_text(writer *self, const char *key, const char *text)
{
    iop_eds_print(&self->out, "%s=", key);
    iop_eds_print_text(&self->out, text);
    iop_eds_print(&self->out, "\n");
}

static void put_file_info(writer *self, const char *product_name)
{
    const char *date = self->info->creation_date;
    iop_eds_print(&self->out, "[FileInfo]\nFileName=");
    iop_eds_print_text(&self->out, *product_name != '\0' ? product_name : "device");
    iop_eds_print(&self->out, ".eds\nFileVersion=1\nFileRevision=0\nEDSVersion=4.0\n");
    put_text(self, "Description", product_name);
    put_text(self, "CreationTime", "12:00AM");
    put_text(self, "CreationDate", date != NULL ? date : "01-01-1970");
    put_text(self, "CreatedBy", self->info->vendor_name);
}

static void put_identity(writer *self, const char *key, uint8_t sub)
{
    int64_t number = 0;
    (void)iop_get_integer(self->device, IDENTITY, sub, &number);
    iop_eds_print(&self->out, "%s=0x%08" PRIX32 "\n", key, (uint32_t)number);
}

static void put_device_info(writer *self, const char *product_name)
{
    static const unsigned kbits[] = {10, 20, 50, 125, 250, 500, 800, 1000};
    const unsigned rates = self->info->bit_rates != 0 ? self->info->bit_rates : UINT8_MAX;
    iop_eds_print(&self->out, "\n[DeviceInfo]\n");
    put_text(self, "VendorName", self->info->vendor_name);
    put_identity(self, "VendorNumber", 1);
    put_text(self, "ProductName", product_name);
    put_identity(self, "ProductNumber", 2);
    put_identity(self, "RevisionNumber", 3);
    put_text(self, "OrderCode", self->info->order_code);
    for (unsigned bit = 0; bit < COUNT(kbits); bit++) {
        iop_eds_print(&self->out, "BaudRate_%u=%u\n", kbits[bit], rates >> bit & 1U);
    }
    iop_eds_print(&self->out,
                  "SimpleBootUpMaster=0\nSimpleBootUpSlave=1\nGranularity=%d\n"
                  "DynamicChannelsSupported=0\nGroupMessaging=0\nNrOfRXPDO=%u\nNrOfTXPDO=%u\n"
                  "LSS_Supported=0\n",
                  self->is_remappable, self->rpdo_count, self->tpdo_count);
}

static void put_head(writer *self)
{
    char device_name[LONGEST_NAME + 1] = "";
    (void)iop_peek(self->device, DEVICE_NAME, 0, 0, device_name, sizeof device_name - 1, NULL);
    const char *name = self->info->product_name != NULL ? self->info->product_name : device_name;
    put_file_info(self, name);
    put_device_info(self, name);
    iop_eds_print(&self->out, "\n[DummyUsage]\n");
    for (unsigned type = IOP_BOOLEAN; type <= IOP_UNSIGNED32; type++) {
        iop_eds_print(&self->out, "Dummy%04u=1\n", type);
    }
}

/* Entries */

/* A tool offers a writable entry for one direction only: as an output, unless a TPDO has it. */
static const char *access_type(const writer *self, const iop_entry *entry)
{
    if ((entry->access & IOP_WRITE) == 0) {
        return (entry->access & IOP_CONSTANT) != 0 ? "const" : "ro";
    }
    if ((entry->access & IOP_READ) == 0) {
        return "wo";
    }
    if ((entry->access & IOP_MAPPABLE) == 0) {
        return "rw";
    }
    return has_index(&self->sent, entry->index) && !has_index(&self->received, entry->index)
               ? "rwr"
               : "rww";
}

static void put_value(writer *self, const char *key, uint8_t type, int64_t value)
{
    iop_eds_print(&self->out, "%s=", key);
    iop_eds_print_value(&self->out, type, (uint64_t)value);
    iop_eds_print(&self->out, "\n");
}

static void put_number(writer *self, const iop_entry *entry)
{
    if (entry->limited) {
        put_value(self, "LowLimit", entry->type, entry->minimum);
        put_value(self, "HighLimit", entry->type, entry->maximum);
    }
    if ((entry->access & IOP_HAS_INITIAL) == 0) {
        return;
    }
    if ((entry->access & IOP_PLUS_NODE_ID) != 0) {
        iop_eds_print(&self->out, "DefaultValue=$NODEID+0x%" PRIX32 "\n", (uint32_t)entry->initial);
    } else {
        put_value(self, "DefaultValue", entry->type, entry->initial);
    }
}

static void put_bytes(writer *self, const iop_entry *entry)
{
    size_t size = 0;
    if (iop_peek(self->device, entry->index, entry->sub, 0, NULL, 0, &size) != IOP_ABORT_NONE) {
        return;
    }
    uint8_t *bytes = calloc(size + 1, 1);
    self->lacks_memory |= bytes == NULL;
    if (bytes != NULL &&
        iop_peek(self->device, entry->index, entry->sub, 0, bytes, size, NULL) == IOP_ABORT_NONE &&
        iop_eds_can_spell(entry->type, bytes, size)) {
        iop_eds_print(&self->out, "DefaultValue=");
        iop_eds_print_bytes(&self->out, entry->type, bytes, size);
        iop_eds_print(&self->out, "\n");
    }
    free(bytes);
}

/* The object's name; with a sub-index, the member's, or else the object's and the number. */
static void put_name(writer *self, uint16_t index, uint8_t sub)
{
    char name[LONGEST_NAME + 1];
    const bool has_own = iop_entry_name(self->device, index, sub, name, sizeof name) != 0;
    iop_eds_print(&self->out, "ParameterName=");
    if (has_own || iop_entry_name(self->device, index, 0, name, sizeof name - 4) != 0) {
        iop_eds_print_text(&self->out, name);
    } else {
        iop_eds_print(&self->out, "Object %04X", index);
    }
    if (!has_own && sub != 0) {
        iop_eds_print(&self->out, " %u", sub);
    }
    iop_eds_print(&self->out, "\n");
}

static unsigned count_entries(const writer *self, iop_entry entry)
{
    const uint16_t index = entry.index;
    unsigned count = 1;
    while (iop_next_entry(self->device, &entry) && entry.index == index) {
        count++;
    }
    return count;
}

static void put_entry(writer *self, const iop_entry *entry)
{
    eds_output *out = &self->out;
    if (entry->sub == 0) {
        iop_eds_print(out, "\n[%04X]\n", entry->index);
        put_name(self, entry->index, 0);
    }
    if (entry->object_code != IOP_VAR && entry->sub == 0) {
        iop_eds_print(out, "ObjectType=0x%X\nSubNumber=%u\n\n[%04Xsub0]\nParameterName=%s\n",
                      entry->object_code, count_entries(self, *entry), entry->index,
                      (entry->access & IOP_WRITE) != 0 ? "Number of entries"
                                                       : "Highest sub-index supported");
    } else if (entry->sub != 0) {
        iop_eds_print(out, "\n[%04Xsub%X]\n", entry->index, entry->sub);
        put_name(self, entry->index, entry->sub);
    }
    iop_eds_print(out, "%sDataType=0x%04X\nAccessType=%s\n",
                  self->is_terse ? "" : "ObjectType=0x7\n", entry->type, access_type(self, entry));
    (is_engine_number(entry->type) ? put_number : put_bytes)(self, entry);
    if (!self->is_terse || (entry->access & IOP_MAPPABLE) != 0) {
        iop_eds_print(out, "PDOMapping=%d\n", (entry->access & IOP_MAPPABLE) != 0);
    }
}

static void put_list(writer *self, unsigned list, const char *title)
{
    iop_eds_print(&self->out, "\n[%s]\nSupportedObjects=%u\n", title, self->list_sizes[list]);
    iop_entry entry = {.struct_size = sizeof entry};
    for (unsigned number = 1; iop_next_entry(self->device, &entry); entry.sub = UINT8_MAX) {
        if (list_of(entry.index) == list) {
            iop_eds_print(&self->out, "%u=0x%04X\n", number++, entry.index);
        }
    }
    entry = (iop_entry){.struct_size = sizeof entry};
    while (iop_next_entry(self->device, &entry)) {
        if (list_of(entry.index) == list) {
            put_entry(self, &entry);
        } else {
            entry.sub = UINT8_MAX;
        }
    }
}

static void put_file(writer *self)
{
    self->out.length = 0;
    put_head(self);
    put_list(self, MANDATORY, "MandatoryObjects");
    put_list(self, OPTIONAL, "OptionalObjects");
    put_list(self, MANUFACTURER, "ManufacturerObjects");
}

size_t iop_eds_write(const iop_device *device, const iop_eds_info *info, char *out, size_t capacity)
{
    if (capacity != 0) {
        *out = '\0';
    }
    writer *self =
        info != NULL && info->struct_size == sizeof *info ? calloc(1, sizeof *self) : NULL;
    if (self == NULL) {
        return 0;
    }
    self->out = (eds_output){out, capacity, 0};
    self->device = device;
    self->info = info;
    survey(self);
    put_file(self);
    if (self->out.length > IOP_EDS_MOST_BYTES) {
        self->is_terse = true;
        put_file(self);
    }
    const size_t length = self->lacks_memory ? 0 : self->out.length;
    free(self);
    return length;
}

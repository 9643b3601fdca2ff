/** The size of an arc's room: 4 or 8. Each entry's first line sets it. */
declare const ASC_ROOM_BYTES: i32;

// asc --use ASC_ROOM_BYTES=4
// The grid kernel for ties of less than 2^31 units.
export * from './entry';

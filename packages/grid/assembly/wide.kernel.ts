// asc --use ASC_ROOM_BYTES=8
// The grid kernel for ties of any size.
export * from './entry';

export * from '@preflow/core';
export * from '@preflow/push-relabel';

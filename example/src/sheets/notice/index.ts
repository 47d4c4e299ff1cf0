export { NoticeSheet } from './NoticeSheet';
export type { NoticeSheetProps } from './NoticeSheet';
export { noticeSheet, useNoticeSheet } from './useNoticeSheet';
export type { NoticeSheetHandle, NoticeSheetParams, NoticeSheetResult } from './useNoticeSheet';

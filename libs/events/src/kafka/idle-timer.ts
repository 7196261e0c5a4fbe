import RequestQueue from 'kafkajs/src/network/requestQueue/index.js';

// kafkajs 2.2.4 re-arms a timer about 800 times a second for each idle connection (tulios/kafkajs#1704). It arms the
// timer again whenever it queues a request, so none is needed while the queue is empty.
const schedule = RequestQueue.prototype.scheduleCheckPendingRequests;
RequestQueue.prototype.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) schedule.call(this);
};

